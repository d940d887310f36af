package judge

import (
	"slices"
	"strings"
)

// A cue is a set of phrases. Each starts where a word does, and one that ends
// in a space also ends where a word does.
type cue []string

func phrases(list string) (c cue) {
	for phrase := range strings.SplitSeq(list, "|") {
		c = append(c, " "+strings.TrimLeft(phrase, "\n\t"))
	}
	return c
}

func (c cue) in(texts ...string) bool {
	return slices.ContainsFunc(c, func(phrase string) bool {
		return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(text, phrase) })
	})
}

func (c cue) starts(text string) bool {
	return slices.ContainsFunc(c, func(phrase string) bool { return strings.HasPrefix(text, phrase) })
}

// last returns the offset of the last of the phrases in text, or -1.
func (c cue) last(text string) int {
	at := -1
	for _, phrase := range c {
		at = max(at, strings.LastIndex(text, phrase))
	}
	return at
}

func (c cue) ends(text string) bool {
	return slices.ContainsFunc(c, func(phrase string) bool { return strings.HasSuffix(text, phrase) })
}

var (
	// denial says that a relation is false, or asks whether it is.
	denial = phrases(`false|contradict|absurd|impossib|nonsens|incorrect|wrong|mistak|fallac|untrue|invalid|bogus|flaw|
		an error|the error in|common error|find the error|spot the|erroneous|misconception|blunder|tempt|naive|freshman|
		claims that |his error|her error|their error|students write|student writes|student wrote|students think|student says|
		not true|n't true|never true|not hold|n't hold|not the case|not correct|not an identity|not valid|not equal|
		no solution|not a solution|not a root|not a zero|extraneous|does not satisfy|does not work|doesn't work|does not check|
		not possible|cannot be |can't be |cannot hold|cannot happen|inconsistent|not lie |not on the |not pass|fails|reject|discard|
		not satisf|n't satisf|never satisf|never hold|violat|not met |n't work|is not right|isn't right|isn't correct|nope|oops|✗|❌|
		disprove|counterexample|whether |? |paradox|not write|never write|not conclude|cannot conclude|not follow|would have |would give |would mean |would imply `)
	negation = phrases(`not |not have |never |not that |nor `)
	// seeking says that a relation is to be solved, and supposing that it is taken as given.
	seeking = phrases(`solv|solutions |solution of |solution to |solution set|a solution|satisf|roots of|for which |such that |for what |which value|intersect|equating |
		find all|find the value|find $|find x |determine all|determine $|there are no |there is no |there exist|
		we want|we need|we require|must have|setting |we set |holds only|holds if|holds when|only if |only when `)
	requiring = phrases(`such that |satisf|for which |we want|we need|we require`)
	supposing = phrases(`if |suppose |assume |assuming |given |given that |when |whenever |unless |where |with |let |take |
		suppose that |assume that |the equation |the condition |the curve |the relation |the constraint |iff `)
	// trying says that a value is put into an equation, which it may not meet.
	trying = phrases(`test|try |trying |trial |guess`)
	// operating gives an operator a meaning, and rooted says that a letter meets an equation.
	operating = phrases(`define|operation`)
	rooted    = phrases(`root of |roots of |zero of |zeros of |idempotent|nilpotent|unit circle|unit vector|lies on |lie on `)
	// naming introduces a definition.
	naming = phrases(`let |define|set |put |take |taking |letting |setting |consider |where |with |substitut|given |suppose |
		for |when |at |if |identify|denote`)
	// asserting presents a relation as an identity.
	asserting = phrases(`identity |identities |for all |for every |for any |expand|expansion |multiplying out |
		simplif|we factor |factor : |factoring |factors as |factoris|factoriz|completing the square `)
	// rewriting joins two formulas as forms of one thing.
	rewriting = phrases(`simplifies to |simplifies as |simplify to |simplified to |expands to |expands as |factors as |factors into |
		factored as |factorises as |factorizes as |multiplies out to |rewritten as |written as |rewrite it as |rewrite this as `)
	// citing says that a step uses more than algebra.
	citing = phrases(`hypothes|assum|substitut|since |because |induct|lemma |theorem |definition |constraint|recurrence |
		equation |by ( |by . |using |plug|ih `)
	// justifying gives a reason for a step.
	justifying = phrases(`by , |by ( |by lemma |by theorem |using lemma |vanish|orthogonal|cancel`)
	// neglecting says that terms are left out, and rounding that digits are.
	neglecting = phrases(`approximat|neglect|first order|first-order|second order|second-order|leading order|truncat|lineariz|linearis|ignoring |dropping |for small |is small `)
	rounding   = phrases(`approximat|roughly |about |round|nearest |estimat|significant |decimal place|truncat`)
	dividing   = phrases(`remainder|integer division|integer part|floor`)
	units      = phrases(`km |m |cm |mm |kg |g |mg |l |ml |h |hr|min |s |ft |lb|oz |kw |kj |kb |mb |gb |kilo|milli|centi|meter|metre|gram|liter|litre|
		hour|minute|second |seconds |day|week|month|year|feet |foot |inch|yard|mile|pound|ounce|ton|cent|dollar|euro|dozen|thousand|billion`)
)

func (s setting) denied() bool {
	return denial.in(s.before, s.after, s.sequel, s.note, s.task) || negation.ends(s.before) || s.sequel == " no "
}

// sought reports whether the relation is to be solved or is a hypothesis.
// In "to solve it, we factor" the later verb counts.
func (s setting) sought() bool {
	words := s.task + s.before
	return seeking.last(words) > asserting.last(words) || s.supposed
}

// isAsserted reports whether the words present the relation as an identity.
func (s setting) isAsserted() bool { return asserting.in(s.before, s.task) && !s.sought() }

// required reports whether the relation is asked of something yet to be found.
func (s setting) required() bool { return requiring.in(s.before, s.task) || s.supposed }
