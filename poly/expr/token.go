package expr

import "strings"

type tokenKind uint8

const (
	tEnd tokenKind = iota
	tNumber
	tLetter
	tPlus
	tMinus
	tTimes
	tSlash
	tCaret
	tRaised // a run of Unicode superscripts; text is its plain form
	tUnderscore
	tLowered // likewise, of subscripts
	tPrime
	tComma
	tAnd  // between conditions
	tOr   // in a statement
	tIf   // before the conditions of a claim
	tWord // of English
	tOpen // text is the bracket, as for tClose
	tClose
	tBar // a bar that may open or close
	tRelation
	tFrac
	tOver
	tVulgar   // such as ½; text is "1/2"
	tRoot     // sqrt, cbrt, √, ∛, ⁵√; text is the index
	tRootCall // root(x, k)
	tTeXRoot  // \sqrt
	tAbs
	tSum
	tSigma // \sum, ∑
	tProd
	tPi // \prod, ∏
	tBang
	tFactorial // factorial(n)
	tBinom     // binom(n, k)
	tTeXBinom
	tChoose
	tDiff
	tTeXDiff // \frac{d}{dx}; text is the order
	tSkip    // spacing and style
	tSizer   // \left, \big and the like
)

type token struct {
	kind       tokenKind
	text       string
	op         Op
	start, end int
}

// symbols holds the tokens that are neither names nor numerals, by spelling.
var symbols = func() map[string]token {
	m := map[string]token{}
	add := func(t token, spellings string) {
		for s := range strings.FieldsSeq(spellings) {
			m[s] = t
		}
	}
	add(token{kind: tPlus}, "+ ＋")
	add(token{kind: tMinus}, "- − – ‐ ‑ －")
	add(token{kind: tTimes}, `* × · ⋅ ∙ ∗ \cdot \times \ast \star`)
	add(token{kind: tSlash}, `/ ÷ ∕ ⁄ \div`)
	add(token{kind: tCaret}, "^ **")
	add(token{kind: tUnderscore}, "_")
	add(token{kind: tPrime, text: "'"}, `' ′ ’ \prime`)
	add(token{kind: tPrime, text: "''"}, "″")
	add(token{kind: tComma}, ",")
	add(token{kind: tAnd}, `and AND ; ∧ \land`)
	add(token{kind: tIf}, "if If for For")
	add(token{kind: tWord}, `or OR all not with when where then given such that only since because implies assum
		real positive negative integer even odd always let Let prove Prove show Show solve Solve`)
	for _, b := range [][3]string{
		{"(", "(", ")"}, {"[", `[ \lbrack`, `] \rbrack`}, {"{", "{", "}"},
		{`\{`, `\{ \lbrace`, `\} \rbrace`}, {"|", `\lvert`, `\rvert`},
	} {
		add(token{kind: tOpen, text: b[0]}, b[1])
		add(token{kind: tClose, text: b[0]}, b[2])
	}
	add(token{kind: tBar, text: "|"}, `| \vert`)
	for op, spellings := range map[Op]string{
		Equal: "= == ＝", NotEqual: `!= ≠ \ne \neq`, Less: `< \lt`, Greater: `> \gt`,
		LessEqual: `<= ≤ ⩽ ≦ \le \leq \leqslant \leqq`, GreaterEqual: `>= ≥ ⩾ ≧ \ge \geq \geqslant \geqq`,
	} {
		add(token{kind: tRelation, op: op}, spellings)
	}
	add(token{kind: tFrac}, `\frac \dfrac \tfrac \cfrac \nicefrac \sfrac`)
	add(token{kind: tOver}, `\over`)
	for pair := range strings.FieldsSeq("½:1/2 ⅓:1/3 ⅔:2/3 ¼:1/4 ¾:3/4 ⅕:1/5 ⅙:1/6 ⅛:1/8") {
		glyph, value, _ := strings.Cut(pair, ":")
		add(token{kind: tVulgar, text: value}, glyph)
	}
	add(token{kind: tRoot, text: "2"}, "sqrt √")
	add(token{kind: tRoot, text: "3"}, "cbrt ∛")
	add(token{kind: tRoot, text: "4"}, "∜")
	add(token{kind: tRootCall}, "root")
	add(token{kind: tTeXRoot}, `\sqrt`)
	add(token{kind: tAbs}, `abs \abs`)
	add(token{kind: tSum}, "sum")
	add(token{kind: tSigma}, `\sum ∑`)
	add(token{kind: tProd}, "prod")
	add(token{kind: tPi}, `\prod ∏`)
	add(token{kind: tBang}, "!")
	add(token{kind: tFactorial}, "factorial")
	add(token{kind: tBinom}, "binom binomial")
	add(token{kind: tTeXBinom}, `\binom \dbinom \tbinom`)
	add(token{kind: tChoose}, `\choose`)
	add(token{kind: tDiff}, "diff")
	add(token{kind: tSkip}, `~ \, \; \: \! \> \quad \qquad \enspace \thinspace \displaystyle \textstyle
		\scriptstyle \limits \nolimits`)
	add(token{kind: tSizer}, `\left \right \big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr`)
	return m
}()

// unsupported holds the names of functions outside the language, so that none
// is read as a product of letters. Ours in capitals are among them.
var unsupported = func() map[string]bool {
	m := map[string]bool{}
	for w := range strings.FieldsSeq(`sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan
		asin acos atan log ln exp max min gcd lcm mod floor ceil round sign sgn lim det prod
		binom binomial factorial root pow inf infinity integrate diff
		lg tg ctg erf arg sqrt cbrt abs sum`) {
		m[w], m[strings.ToUpper(w)], m[strings.ToUpper(w[:1])+w[1:]] = symbols[w].kind == tEnd, true, true
	}
	m["Re"], m["Im"] = true, true
	return m
}()

const longestWord = len("varepsilon")

// wordAt returns the longest word of the language that starts s, or "".
func wordAt(s string) string {
	for n := len(letterRun(s[:min(len(s), longestWord)])); n > 1; n-- {
		if _, ok := symbols[s[:n]]; ok || unsupported[s[:n]] || greek[s[:n]] != "" {
			return s[:n]
		}
	}
	return ""
}
