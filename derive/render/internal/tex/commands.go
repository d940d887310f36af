package tex

import (
	"cmp"
	"slices"
	"strings"
)

// command reads the arguments of a command that takes some, or reports false.
func (r *reader) command(token string) (boxes []box, known bool) {
	name, isCommand := strings.CutPrefix(token, `\`)
	one := func(b box) ([]box, bool) { return []box{b}, true }
	if !isCommand {
		return nil, false
	}
	if mark, ok := accents[name]; ok {
		return one(accented(token, mark, r.argument()))
	}
	switch name {
	case "frac", "dfrac", "tfrac", "cfrac", "binom", "dbinom", "tbinom":
		return one(stacked(strings.HasSuffix(name, "binom"), token, r.argument(), r.argument()))
	case "sqrt", "cbrt":
		return one(r.root(name == "cbrt"))
	case "left":
		open := r.delimiter()
		inner := join(r.list(`\right`, "}", `\end`)...)
		close := symbols()["."]
		if r.accept(`\right`) {
			close = r.delimiter()
		}
		return one(fenced(open, inner, close))
	case "begin":
		return r.environment(strings.TrimSuffix(r.verbatim(), "*")), true
	case "text", "textrm", "textnormal", "textsf", "texttt", "mbox", "hbox":
		return r.text("text"), true
	case "textbf", "textit":
		return r.text(name), true
	case "operatorname":
		r.accept("*")
		b := styled(`\mathrm`, r.argument())
		b.latex, b.class = `\mathop{`+b.latex+`}\nolimits`, word
		return one(b)
	case "mathrm", "mathbf", "mathit", "mathsf", "mathtt", "mathbb", "mathcal", "mathfrak", "boldsymbol":
		return one(styled(token, r.argument()))
	case "mathord":
		b := r.argument()
		b.latex = "{" + b.latex + "}"
		return one(b)
	case "boxed":
		b := r.argument()
		return one(box{latex: `\boxed{` + b.latex + "}", mathML: `<mrow style="border:1px solid;padding:0.2em">` + b.mathML + "</mrow>", text: b.text, width: b.width + 0.7})
	case "overset", "stackrel", "underset":
		return one(overset(name == "underset", r.argument(), r.argument()))
	case "pmod":
		return slices.Concat(r.words(" (mod ", "text"), []box{r.argument()}, r.words(")", "text")), true
	case "tag":
		return append([]box{symbols()[`\qquad`]}, r.words("("+r.verbatim()+")", "text")...), true
	case "not":
		b := r.argument()
		return one(box{latex: `\not ` + b.latex, mathML: element("mo", `form="infix"`, b.text+"\u0338"), text: b.text + "\u0338", width: b.width, class: relation})
	case "label", "color", "textcolor":
		r.verbatim()
		return nil, true
	case "right", "middle":
		r.accept(".")
		return nil, true
	}
	return nil, slices.Contains(strings.Fields(layoutOnly), name)
}

// layoutOnly lists the commands that change nothing but sizes and numbering.
const layoutOnly = `displaystyle textstyle scriptstyle limits nolimits nonumber notag ! hline
	big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr`

// text reads an argument of words, which may hold formulas between dollars.
func (r *reader) text(command string) (boxes []box) {
	const dollar = "\x00"
	escapes := strings.NewReplacer(`\$`, dollar, `\%`, "%", `\&`, "&", `\#`, "#", `\_`, "_", `\{`, "{", `\}`, "}", `\ `, " ", `\,`, " ", "~", " ")
	for i, part := range strings.Split(escapes.Replace(r.verbatim()), "$") {
		if i%2 == 0 {
			boxes = append(boxes, r.words(strings.ReplaceAll(part, dollar, "$"), command)...)
			continue
		}
		rest := r.rest
		r.rest = part
		boxes, r.rest = append(boxes, join(r.list()...)), rest
	}
	return boxes
}

// stacked returns a fraction, made by command, or a binomial coefficient.
func stacked(binomial bool, command string, over, under box) box {
	parts, width := "{"+over.latex+"}{"+under.latex+"}", max(over.width, under.width)+0.3
	if binomial {
		mathML := `<mrow><mo>(</mo><mfrac linethickness="0">` + over.mathML + under.mathML + "</mfrac><mo>)</mo></mrow>"
		return box{latex: `\binom` + parts, mathML: mathML, text: "binom(" + over.text + ", " + under.text + ")", width: width + 1.4}
	}
	return box{latex: command + parts, mathML: "<mfrac>" + over.mathML + under.mathML + "</mfrac>", text: enclosed(over) + "/" + enclosed(under), width: width, fraction: true}
}

func (r *reader) root(cube bool) box {
	var index box
	if cube {
		index = box{latex: "3", mathML: "<mn>3</mn>", text: "3"}
	} else if r.accept("[") {
		index = r.until("]")
	}
	b := r.argument()
	if index.text == "" {
		return box{latex: `\sqrt{` + b.latex + "}", mathML: "<msqrt>" + b.mathML + "</msqrt>", text: "√" + enclosed(b), width: b.width + 1}
	}
	return box{
		latex: `\sqrt[{` + index.latex + "}]{" + b.latex + "}", mathML: "<mroot>" + b.mathML + index.mathML + "</mroot>",
		text: small(index, 1) + "√" + enclosed(b), width: b.width + 1.2,
	}
}

// delimiter reads the bracket after \left or \right. A full stop stands for none.
func (r *reader) delimiter() box {
	token := cmp.Or(map[string]string{"<": `\langle`, ">": `\rangle`}[r.peek()], r.peek())
	if b, ok := symbols()[token]; ok && strings.Contains("()[]{}|‖⟨⟩⌊⌋⌈⌉/.", b.text) && b.text != "" {
		r.next()
		return b
	}
	return symbols()["."]
}

func fenced(open, inner, close box) box {
	side := func(b box) (mathML, text string) {
		if b.text == "." {
			return "", ""
		}
		return element("mo", `stretchy="true" symmetric="true" lspace="0" rspace="0"`, b.text), b.text
	}
	leftML, left := side(open)
	rightML, right := side(close)
	return box{
		latex: `\left` + open.latex + " " + inner.latex + `\right` + close.latex, mathML: "<mrow>" + leftML + inner.mathML + rightML + "</mrow>",
		text: left + inner.text + right, width: inner.width + 1.4,
	}
}

// An accent is a mark over or under a formula.
type accent struct{ tag, mark, combining string }

var accents = map[string]accent{
	"hat": {"mover", "^", "\u0302"}, "widehat": {"mover", "^", "\u0302"}, "tilde": {"mover", "~", "\u0303"}, "widetilde": {"mover", "~", "\u0303"},
	"bar": {"mover", "¯", "\u0304"}, "dot": {"mover", "˙", "\u0307"}, "ddot": {"mover", "¨", "\u0308"},
	"vec": {"mover", "→", "\u20d7"}, "overrightarrow": {"mover", "→", "\u20d7"},
	"overbrace": {"mover", "⏞", ""}, "underbrace": {"munder", "⏟", ""},
	"overline": {"top", "", "\u0305"}, "underline": {"bottom", "", "\u0332"},
}

func accented(command string, a accent, b box) box {
	out := box{latex: command + "{" + b.latex + "}", text: enclosed(b) + a.combining, width: b.width}
	if a.mark == "" { // browsers do not stretch a bar
		out.mathML = `<mrow style="border-` + a.tag + `:0.06em solid;padding-` + a.tag + `:0.12em">` + b.mathML + "</mrow>"
		return out
	}
	out.mathML = "<" + a.tag + ` accent="true">` + b.mathML + element("mo", "", a.mark) + "</" + a.tag + ">"
	if a.combining == "" {
		out.class = large
	}
	return out
}

func overset(under bool, script, b box) box {
	command, tag, level := `\overset`, "mover", 1
	if under {
		command, tag, level = `\underset`, "munder", 0
	}
	out := box{
		latex: command + "{" + script.latex + "}{" + b.latex + "}", mathML: "<" + tag + ">" + b.mathML + script.mathML + "</" + tag + ">",
		text: b.text + small(script, level), width: max(b.width, script.width),
	}
	if symbols()[b.text].class == relation {
		out.class, out.mathML = relation, thinSpace+out.mathML+thinSpace
	}
	return out
}

// styled sets b in a typeface. Capitals have characters of their own in three.
func styled(command string, b box) box {
	b.latex = command + "{" + b.latex + "}"
	if capitals, ok := alphabets[command]; ok {
		for i, capital := range []rune(capitals) {
			letter := string(rune('A' + i))
			b.mathML = strings.ReplaceAll(b.mathML, "<mi>"+letter+"</mi>", element("mi", upright, string(capital)))
			b.text = strings.ReplaceAll(b.text, letter, string(capital))
		}
		return b
	}
	if command != `\mathit` && command != `\boldsymbol` {
		b.mathML = strings.ReplaceAll(b.mathML, "<mi>", "<mi "+upright+">")
	}
	if command == `\mathbf` || command == `\boldsymbol` {
		b.mathML = `<mrow style="font-weight:bold">` + b.mathML + "</mrow>"
	}
	return b
}

var alphabets = map[string]string{
	`\mathbb`:   "𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ",
	`\mathcal`:  "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵",
	`\mathfrak`: "𝔄𝔅ℭ𝔇𝔈𝔉𝔊ℌℑ𝔍𝔎𝔏𝔐𝔑𝔒𝔓𝔔ℜ𝔖𝔗𝔘𝔙𝔚𝔛𝔜ℨ",
}
