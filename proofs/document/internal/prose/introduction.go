package prose

import "strings"

// An Introduction is what the words before a relation say of where it comes from.
type Introduction uint8

const (
	Adjacent    Introduction = iota // there are none
	And                             // it goes with the relation before it
	Or                              // it is an alternative to that, or another form of it
	Unmarked                        // they do not say
	Given                           // it is supposed or defined
	Posed                           // it is to be solved
	Transformed                     // it comes by more than algebra, as by comparing coefficients
	Concluded                       // it follows, as after "so"
	Substituted                     // it has values put in
	Derived                         // it comes by algebra, as after "dividing both sides by 3"
)

// Introduction returns how the relation is introduced. Of two cues the later counts.
func (s Setting) Introduction() Introduction {
	switch bare := strings.Trim(s.lead, " ,;:&."); {
	case bare == "" && !strings.ContainsAny(s.lead, ",;&"):
		return Adjacent
	case bare == "" || bare == "and":
		return And
	case bare == "or":
		return Or
	case s.supposed:
		return Given
	}
	lead := s.lead
	if end := strings.LastIndexAny(strings.TrimRight(lead, " ."), ".?!"); end >= 0 && len(lead)-end > len(" . this gives us the following : ") {
		lead = lead[end+1:] // the sentence before counts only for a short one
	}
	drawn := max(concluding.last(lead), deriving.last(lead), substituting.last(lead))
	switch posed, given := seeking.last(lead), premising.last(lead); {
	case posed > drawn && posed >= given:
		return Posed
	case given > drawn:
		return Given
	case transforming.in(lead, s.note):
		return Transformed
	case substituting.in(lead, s.note):
		return Substituted
	case deriving.in(lead):
		return Derived
	case drawn >= 0:
		return Concluded
	case strings.HasSuffix(lead, " , and "):
		return And
	}
	return Unmarked
}
