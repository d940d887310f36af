package expr

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// greek maps each Greek name to its letter in Unicode text. The variant forms
// are variables of their own: see variant.go.
var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ",
	"eta": "η", "theta": "θ", "iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ",
	"nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ",
	"upsilon": "υ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω",
	"Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Xi": "Ξ", "Pi": "Π",
	"Sigma": "Σ", "Upsilon": "Υ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
	"varepsilon": "ϵ", "vartheta": "ϑ", "varphi": "ϕ", "varrho": "ϱ",
}

// greekName inverts greek, and adds two look-alikes that keyboards produce.
var greekName = func() map[rune]string {
	names := map[rune]string{'µ': "mu", '∆': "Delta"}
	for name, letter := range greek {
		r, _ := utf8.DecodeRuneInString(letter)
		names[r] = name
	}
	return names
}()

// A name is the parts of a variable's name.
type name struct {
	letter    string // one Latin letter or a Greek name
	subscript string // Greek letters in it are Unicode
	primes    int
	star      bool
}

func splitName(s string) name {
	var n name
	s, n.star = strings.CutSuffix(s, "^*")
	bare := strings.TrimRight(s, "'")
	n.primes = len(s) - len(bare)
	n.letter, n.subscript, _ = strings.Cut(bare, "_")
	n.subscript = strings.TrimSuffix(strings.TrimPrefix(n.subscript, "{"), "}")
	return n
}

func (n name) String() string {
	s := n.letter
	if isDigits(n.subscript) || len(n.subscript) == 1 && isLetter(n.subscript[0]) {
		s += "_" + n.subscript
	} else if n.subscript != "" {
		s += "_{" + n.subscript + "}"
	}
	s += strings.Repeat("'", n.primes)
	if n.star {
		s += "^*"
	}
	return s
}

// Indices reads a variable as a term of a sequence: a_{n+1} is the sequence a at
// n + 1, and a_{ij} is a at i and j. It returns no indices for any other
// formula, or for a subscript that cannot be read so.
func (e Expr) Indices() (sequence string, indices []Expr) {
	n := splitName(e.Name())
	if e.Kind() != KindVariable || n.subscript == "" {
		return "", nil
	}
	for part := range strings.SplitSeq(n.subscript, ",") {
		texts := []string{part}
		if !strings.ContainsAny(part, "0123456789+-") {
			texts = strings.Split(part, "")
		}
		for _, text := range texts {
			index, err := Parse(text)
			if err != nil {
				return "", nil
			}
			indices = append(indices, index)
		}
	}
	n.subscript = ""
	return n.String(), indices
}

// indexedBy reports whether the subscript of a variable mentions another
// variable, as a_k and a_{k+1} mention k.
func indexedBy(variable, index string) bool {
	letter := splitName(index).letter
	if g, ok := greek[letter]; ok {
		letter = g
	}
	return strings.Contains(splitName(variable).subscript, letter)
}

// sequenceIn returns a variable of e whose subscript mentions index. Such a
// variable is a term of a sequence: it changes with the index, and reading it
// as a constant would prove false claims.
func sequenceIn(e Expr, index string) (Expr, bool) {
	for v := range e.All() {
		if (v.Kind() == KindVariable || v.Kind() == KindNamed) && indexedBy(v.Name(), index) {
			return v, true
		}
	}
	return Expr{}, false
}

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func isDigits(s string) bool {
	return s != "" && strings.TrimLeft(s, "0123456789") == ""
}

// inSubscript reports whether r may stand in a subscript.
func inSubscript(r rune) bool {
	_, isGreek := greekName[r]
	return isGreek || r < unicode.MaxASCII && (isLetter(byte(r)) || isDigit(byte(r)) || strings.ContainsRune("+-,", r))
}

// A script is an alphabet of raised or lowered characters.
type script struct{ small, plain []rune }

var (
	raised  = script{[]rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ⁽⁾ⁱʲᵏᵐᵖʳᵃᵇˣʸ"), []rune("0123456789+-n()ijkmprabxy")}
	lowered = script{[]rune("₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢⱼₖₘₐₓ"), []rune("0123456789+-nijkmax")}
)

// commonScripts counts the characters, from the start of a script, that most
// fonts have. Only those are written.
const commonScripts = 13

// read returns the plain form of the run of small characters that starts s,
// and its length in s.
func (sc script) read(s string) (plain string, size int) {
	var out []rune
next:
	for _, r := range s {
		for i, small := range sc.small {
			if r == small {
				out, size = append(out, sc.plain[i]), size+utf8.RuneLen(r)
				continue next
			}
		}
		break
	}
	return string(out), size
}

// write returns s in small characters, if each has a common one.
func (sc script) write(s string) (string, bool) {
	var out []rune
	for _, r := range strings.NewReplacer(" + ", "+", " − ", "-", "−", "-").Replace(s) {
		i := strings.IndexRune(string(sc.plain[:commonScripts]), r)
		if i < 0 {
			return "", false
		}
		out = append(out, sc.small[i])
	}
	return string(out), true
}
