package judge

import (
	"regexp"
	"slices"
	"strconv"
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

func (c cue) ends(text string) bool {
	return slices.ContainsFunc(c, func(phrase string) bool { return strings.HasSuffix(text, phrase) })
}

var (
	// denial says that a relation is false, or asks whether it is.
	denial = phrases(`false|contradict|absurd|impossib|nonsens|incorrect|wrong|mistak|fallac|untrue|invalid|bogus|flaw|
		an error|the error in|common error|find the error|spot the|erroneous|misconception|blunder|tempt|naive|freshman|
		not true|n't true|never true|not hold|n't hold|not the case|not correct|not an identity|not valid|not equal|
		no solution|not a solution|not a root|not a zero|extraneous|does not satisfy|does not work|doesn't work|does not check|
		disprove|counterexample|whether |? |paradox|not write|never write|not conclude|cannot conclude|not follow|would have |would give |would mean |would imply `)
	negation = phrases(`not |not have |never |not that |nor `)
	// seeking says that a relation is to be solved, and supposing that it is taken as given.
	seeking = phrases(`solv|solution|satisf|roots of|for which |such that |for what |which value|intersect|equating |
		find all|find the value|we want|we need|we require|must have|setting |we set |holds only|holds if|holds when|only if |only when `)
	supposing = phrases(`if |suppose |assume |assuming |given |given that |when |whenever |unless |where |with |let |
		suppose that |assume that |the equation |the condition |the curve |the relation |the constraint |iff `)
	// naming introduces a definition.
	naming = phrases(`let |define|set |put |take |taking |letting |setting |consider |where |with |substitut|given |suppose |
		for |when |at |if |identify|denote`)
	// asserting presents a relation as an identity.
	asserting = phrases(`identity |identities |for all |for every |for any |expand|expansion |multiplying out |
		simplif|factoring |factors as |factoris|factoriz|completing the square `)
	// rewriting joins two formulas as forms of one thing.
	rewriting = phrases(`simplifies to |simplifies as |simplify to |simplified to |expands to |expands as |factors as |factors into |
		factored as |factorises as |factorizes as |multiplies out to |rewritten as |written as |rewrite it as |rewrite this as `)
	// citing says that a step uses more than algebra.
	citing = phrases(`hypothes|assum|substitut|since |because |induct|lemma |theorem |definition |constraint|recurrence |
		equation |by ( |by . |using |plug|ih `)
	approximating = phrases(`approximat|roughly |about |round|nearest |estimat|neglect|first order|first-order|leading order|
		significant |decimal place|remainder|truncat|integer division`)
	positivity = phrases(`positive|nonnegative|non-negative|negative`)

	// matrices says that capitals may not commute, and noncommuting that no letters need to.
	matrices     = phrases(`matrix|matrices|operator|commut|linear map|linear transformation|tensor`)
	noncommuting = phrases(`quaternion|noncommut|non-commut|not commut|nonabelian|non-abelian|be a group|in a group|in any group|
		subgroup|group element|lie algebra|clifford|grassmann|be a ring|in a ring|permutation group|symmetric group`)
	// otherArithmetic says that numerals may not be the usual numbers.
	otherArithmetic = phrases(`modul|mod |characteristic $|characteristic two|finite field|in binary|binary addition|binary arithmetic|
		binary number|boolean|xor |octal|hexadecimal|in base |base-|base two|tropical|ordinal|clock |legendre symbol|jacobi symbol|
		quadratic residue|floating|\mathbb{z}_|\mathbb{z}/|\mathbb{f}_|\mathbbz_|\mathbbf_|gf(`)
	modulus = regexp.MustCompile(`(?:modulo|mod|characteristic|\\mathbb\{?[zf]\}?[_/]|gf) ?[${( ]*(\d{1,6})`)
)

func (s setting) denied() bool {
	return denial.in(s.before, s.after, s.sequel, s.note, s.task) || negation.ends(s.before)
}

// sought reports whether the relation is to be solved or is a hypothesis.
func (s setting) sought() bool { return seeking.in(s.before, s.task) || supposing.ends(s.before) }

// A topic is what the words of a passage or a section say about its symbols.
type topic struct {
	matrices, noncommuting, otherArithmetic, signs bool
	moduli                                         []int
}

func (t *topic) learn(text string) {
	t.matrices = t.matrices || matrices.in(text)
	t.noncommuting = t.noncommuting || noncommuting.in(text)
	t.signs = t.signs || positivity.in(text)
	if !otherArithmetic.in(text) && !strings.Contains(text, " characteristic ") {
		return
	}
	t.otherArithmetic = t.otherArithmetic || otherArithmetic.in(text)
	for _, m := range modulus.FindAllStringSubmatch(text, 8) {
		if n, _ := strconv.Atoi(m[1]); n > 1 && len(t.moduli) < 16 && !slices.Contains(t.moduli, n) {
			t.moduli = append(t.moduli, n)
		}
	}
}
