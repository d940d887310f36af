package judge

import (
	"slices"

	"github.com/tusi/tusi/proofs/document/internal/markup"
	"github.com/tusi/tusi/proofs/document/internal/prose"
)

// A scope is what the document has said, in frames that nest. What is said in a
// frame holds until that ends.
type scope struct {
	frames   []*frame // that are open, the outermost first
	ended    *frame   // by the passage before this one, if any
	sibling  *frame   // the entry of a list before the one that is open, if any
	passage  int      // counts them
	begun    int      // the passage at which the last new piece of work began
	supposed int      // the sentence that opened the last supposition

	definitions map[string][]*definition // newest last; a function's key ends in "("
	history     []*premise               // the last that were stated, in scope or not; newest last
}

// How much a scope remembers. These keep the work for a line constant.
const (
	maxNames    = 4096
	maxMeanings = 16 // of one name
	maxHistory  = 40
)

type frameKind uint8

const (
	underHeading frameKind = iota
	block                  // an environment, or an admonition
	entry                  // of a list
	example                // from a paragraph that starts "Example 2" to the next such
	oneCase                // likewise, from "Case 1"
	supposition            // from "if x = 0" to the end of the paragraph
)

type frame struct {
	kind    frameKind
	closed  bool
	start   int  // the passage
	isFresh bool // it starts a new piece of work, so the lines before it are not its premises
}

func newScope() scope {
	return scope{frames: []*frame{{}}, definitions: map[string][]*definition{}}
}

func (s *scope) frame() *frame { return s.frames[len(s.frames)-1] }

func (s *scope) open(kind frameKind, isFresh bool) {
	s.frames = append(s.frames, &frame{kind: kind, start: s.passage, isFresh: isFresh})
	if isFresh {
		s.begun = s.passage
	}
}

// closeFrom ends the frame at an index, and those inside it.
func (s *scope) closeFrom(index int) {
	for _, f := range s.frames[index:] {
		f.closed = true
	}
	s.frames = s.frames[:index]
}

// leave ends the innermost frames, as long as they are of this kind or a narrower one.
func (s *scope) leave(kind frameKind) {
	for s.frame().kind >= kind {
		s.closeFrom(len(s.frames) - 1)
	}
}

// enter starts a passage that begins with an item of this kind, and with words that may be a label.
func (s *scope) enter(kind markup.Kind, label prose.Label) {
	s.passage++
	ended := s.ended
	s.ended = nil
	switch {
	case kind == markup.Close:
		if s.leave(example); len(s.frames) > 1 {
			s.ended = s.frame()
			s.closeFrom(len(s.frames) - 1)
		}
	case kind == markup.Entry:
		s.open(entry, false)
		s.sibling = ended
	case kind == markup.Block && label == prose.Continuation && ended != nil && ended.kind == block: // a solution has its problem in scope
		ended.closed = false
		s.frames = append(s.frames, ended)
	case kind == markup.Block:
		s.open(block, label != prose.Continuation)
		return
	case kind == markup.Heading && label != prose.Continuation && label != prose.Case:
		s.leave(example)
		s.frames[0].closed, s.history = true, nil
		s.frames[0] = &frame{start: s.passage}
		if len(s.frames) > 1 {
			s.open(example, true)
		}
		return
	}
	s.enterLabelled(label)
}

// enterLabelled starts a paragraph whose first words may start an example or a case.
func (s *scope) enterLabelled(label prose.Label) {
	switch label {
	case prose.Example:
		s.leave(example)
		s.open(example, true)
	case prose.Case:
		s.leave(oneCase)
		s.open(oneCase, false)
	case prose.AfterCases:
		s.leave(oneCase)
	}
}

// suppose opens a frame for a condition, in place of one from an earlier sentence.
func (s *scope) suppose(l *line) {
	if s.frame().kind != supposition || s.supposed != l.words.Sentence || l.leader.intro != prose.Given {
		s.leave(supposition)
		s.open(supposition, false)
	}
	s.supposed = l.words.Sentence
}

// inScope returns the premises that a line may rest on, the nearest first. One that
// starts a list item with "subtract 3" or the like also has the equations of the item before.
func (s *scope) inScope(l *line) (premises []*premise) {
	goesOn := l.leader == nil && s.frame().kind == entry && s.frame().start == s.passage && l.words.Operates()
	since := 0
	for _, f := range s.frames {
		if f.isFresh {
			since = f.start
		}
	}
	for _, p := range slices.Backward(s.history) {
		if p.either == nil || p.superseded || p.frame.start < since {
			continue
		}
		if !p.frame.closed || goesOn && p.frame == s.sibling && p.frame.kind == entry && !isSolved(p.either[0]) && !p.isValue {
			premises = append(premises, p)
		}
	}
	return premises
}

// recent returns the premises of the last few passages, in scope or not, the nearest first.
func (s *scope) recent() (premises []*premise) {
	for _, p := range slices.Backward(s.history) {
		if p.either != nil && s.passage-p.passage <= longReach && (p.passage >= s.begun || !p.frame.closed && p.frame.start >= s.frame().start) {
			premises = append(premises, p)
		}
	}
	return premises
}

func (s *scope) remember(p *premise) {
	if s.history = append(s.history, p); len(s.history) > maxHistory {
		s.history = slices.Delete(s.history, 0, 1)
	}
}
