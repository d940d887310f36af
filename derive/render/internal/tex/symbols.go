package tex

import (
	"cmp"
	"strings"
	"sync"
)

// Each entry is a character and its command, or a character that TeX takes as it
// is. Further spellings follow after colons. All are in amsmath and amssymb, and
// GitHub shows them.
const (
	letters = `α\alpha β\beta γ\gamma δ\delta ϵ\epsilon ε\varepsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda
		μ\mu ν\nu ξ\xi π\pi ρ\rho ϱ\varrho σ\sigma τ\tau υ\upsilon ϕ\phi φ\varphi χ\chi ψ\psi ω\omega ℓ\ell ℏ\hbar`
	ordinaries = `Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ∞\infty:\infinity ∂\partial ∇\nabla
		∀\forall ∃\exists ¬\neg:\lnot ∅\emptyset:\varnothing ℵ\aleph ℜ\Re ℑ\Im ∠\angle △\triangle □\square:\Box ■\blacksquare ✓\checkmark
		…\ldots:\dots:\dotsc:... ⋯\cdots:\dotsb ⋮\vdots ⋱\ddots ′\prime ★\bigstar †\dagger ⊤\top ⊥\bot √\surd %\% $\$ #\# &\& _\_ \\backslash . ! ? /
		ℝ\mathbb{R}:\R ℕ\mathbb{N}:\N ℤ\mathbb{Z}:\Z ℚ\mathbb{Q}:\Q ℂ\mathbb{C}:\C °{}^{\circ}:\degree ²{}^2 ³{}^3`
	operators = `+ −-:- ±\pm:+- ∓\mp ×\times ÷\div ⋅\cdot:· ∗\ast:* ⋆\star ∘\circ ∙\bullet ∪\cup ∩\cap ∖\setminus ∧\land:\wedge ∨\lor:\vee
		⊕\oplus ⊗\otimes`
	relations = `= < > ≤\le:\leq:\leqslant:<= ≥\ge:\geq:\geqslant:>= ≠\ne:\neq:!= ≈\approx ≡\equiv ∼\sim ≃\simeq ≅\cong ∝\propto ≪\ll ≫\gg
		≰\nleq ≱\ngeq ∈\in ∉\notin ∋\ni ⊂\subset ⊆\subseteq ⊃\supset ⊇\supseteq ∣\mid ∤\nmid ∥\parallel ⟂\perp ≺\prec ≻\succ ≐\doteq
		→\to:\rightarrow:-> ←\leftarrow:\gets ↔\leftrightarrow ↦\mapsto ⟶\longrightarrow ↑\uparrow ↓\downarrow ↗\nearrow ↘\searrow
		⇒\Rightarrow:=> ⇐\Leftarrow ⇔\Leftrightarrow:<=> ⟹\Longrightarrow:\implies ⟸\Longleftarrow:\impliedby ⟺\Longleftrightarrow:\iff
		∴\therefore ∵\because <<:\lt >>:\gt`
	openings = `( [[:\lbrack {\lbrace:\{ ⟨\langle ⌊\lfloor ⌈\lceil`
	closings = `) ]]:\rbrack }\rbrace:\} ⟩\rangle ⌋\rfloor ⌉\rceil |\vert:\lvert:\rvert ‖\Vert:\|:\lVert:\rVert`
	bigSigns = `∑\sum ∏\prod ⋃\bigcup ⋂\bigcap`
	// These take their bounds at the side.
	integrals = `∫\int ∬\iint ∭\iiint ∮\oint`
	functions = `sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan log ln lg exp deg dim ker arg`
	limits    = `lim limsup liminf max min sup inf gcd det`
)

const upright = `mathvariant="normal"`

// symbols gives the box of each token that takes no argument.
var symbols = sync.OnceValue(func() map[string]box {
	all := map[string]box{}
	add := func(entries, tag, attributes string, c class, width float64) {
		for entry := range strings.FieldsSeq(entries) {
			character := string([]rune(entry)[:1])
			spellings := strings.Split(entry[len(character):], ":")
			b := box{latex: cmp.Or(spellings[0], character), mathML: element(tag, attributes, character), text: character, width: width, class: c}
			b.scripted = strings.Contains(b.latex, "^")
			for _, s := range append(spellings, character) {
				all[s] = b
			}
		}
	}
	const tight = `stretchy="false" lspace="0" rspace="0"`
	add(letters+" "+strings.Join(strings.Split("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", ""), " "), "mi", "", ordinary, 0.65)
	add(ordinaries, "mi", upright, ordinary, 0.8)
	add(operators, "mo", `form="infix"`, operator, 1.25)
	add(relations+" :", "mo", `form="infix" stretchy="false"`, relation, 1.5)
	add(openings, "mo", tight, opening, 0.4)
	add(closings, "mo", tight, ordinary, 0.4)
	add(", ;", "mo", `form="infix"`, punctuation, 0.45)
	add(bigSigns, "mo", "", large, 1.6)
	add(integrals, "mo", "", word, 1.2)
	for name := range strings.FieldsSeq(functions + " " + limits) {
		b := box{latex: `\` + name, mathML: element("mi", upright, name), text: name, width: 0.55 * float64(len(name)+1), class: word}
		if strings.Contains(" "+limits+" ", " "+name+" ") {
			b.class, b.mathML = large, element("mo", `movablelimits="true" lspace="0" rspace="0"`, name)
		}
		all[b.latex] = b
	}
	for _, name := range []string{"mod", "or", "and", "if", "for"} {
		all[`\`+name] = box{latex: `\text{ ` + name + " }", mathML: "<mtext>\u00a0" + name + "\u00a0</mtext>", text: name, width: 2.4, class: relation}
	}
	space := func(latex, ems string, width float64) box {
		return box{latex: latex, mathML: `<mspace width="` + ems + `em"/>`, text: " ", width: width, class: opening}
	}
	thin, normal := space(`\,`, "0.17", 0.17), space(`\ `, "0.3", 0.33)
	all[`\,`], all[`\:`], all[`\;`], all[`\ `], all["\\\n"], all["~"] = thin, normal, normal, normal, normal, normal
	all[`\quad`], all[`\qquad`], all[`\bmod`] = space(`\quad`, "1", 1), space(`\qquad`, "2", 2), all[`\mod`]
	all["'"] = box{latex: "{}'", mathML: element("mo", tight, "′"), text: "′", width: 0.3, scripted: true}
	for _, markup := range []string{"", "{", "}", "&", "_"} {
		delete(all, markup)
	}
	return all
})
