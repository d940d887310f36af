package page

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

func TestEachCommandInABrowser(t *testing.T) {
	v := newVisit(t, "")
	v.enter("formula", `\frac{α²}{2} - 4`)
	v.until(element("#reading mfrac") + `?.textContent === "α22"`)
	v.enter("formula", "b/2a")
	v.until(element("#reading") + `.textContent.startsWith("Not read: column")`)

	for _, c := range []struct{ command, formula, option, value, status, result, part string }{
		{"Solve", "x^3 - 2x^2 - 4x + 3 = 0", "digits", "7", "Done", "0.6180340", "svg"},
		{"Classify", "x^3 + p x + q", "param", "p, q", "Done", "4p3+27q2<0", "svg polygon"},
		{"Solve", "x^2 + y^2 = 25\nx + y = 7", "assume", "x < y", "Done", "x=3", "math"},
		{"Factor", "x^2 - 4x + 4 - 9y^2", "", "", "Done", "(x+3y−2)", "[title=checked]"},
		{"Divide", "x^5 + 3x^4 - x^2 + 1", "by", "x^3 + 2", "Done", "−3x2−6x+1", "table.division"},
		{"Prove", "x^2 - x^3 <= 4/27", "assume", "x >= 0", "Proved", "Proof", "[title=checked]"},
		{"Prove", "x^2 - x^3 <= 4/27", "assume", "x != 0", "Refuted", "x=−1", "math"},
		{"Expand", "(a + b)^2", "", "", "Done", "a2+2ab+b2", "math"},
		{"Simplify", "(x^2 - 1)/(x + 1)", "", "", "Done", "=x−1", "mfrac"},
		{"Partial fractions", "1/(x(x + 1))", "", "", "Done", "1x−1x+1", "mfrac"},
	} {
		v.enter("formula", c.formula)
		if v.click(c.command); c.option != "" {
			v.enter(c.option, c.value)
			v.press(kb.Enter)
		}
		v.sees(".writeup", c.result)
		v.sees(".status", c.status)
		v.until(element(".writeup " + c.part))
	}
}

func TestAVerdictGoesWhenItsClaimIsEdited(t *testing.T) {
	v := newVisit(t, "#tab=formula&command=prove&formula=x%5E2+%3E%3D+0")
	v.sees(".status", "Proved")
	v.enter("formula", "x^2 > 0")
	assert.Equal(t, "Changed: press Enter", eval[string](v, element(".status")+".textContent"))
	assert.False(t, eval[bool](v, element(".downloads")+".checkVisibility({visibilityProperty: true})"))
}

func TestARefusalOffersItsRemedy(t *testing.T) {
	v := newVisit(t, "#tab=formula&formula=a+x+%2B+b+%3D+0")
	v.sees(".problem", `say with "Variable" which to solve for`)
	v.click("Try: Solve")
	v.sees(".writeup", "x=−ba")
	assert.Equal(t, "x", v.value("for"))
}

// caseShown returns the marked row of the table, and the number of roots in the list and on the curve.
func (v visit) caseShown() string {
	v.sees(".writeup p", "At δ="+strings.ReplaceAll(v.value("value"), "-", "−"))
	return eval[string](v, fmt.Sprintf(`[%s.textContent, %s.querySelectorAll("li").length, %s.querySelectorAll("circle").length].join(" ")`,
		element("tr[aria-current=true] td"), element(".writeup"), element(".figure")))
}

var fiveCases = []string{"δ<0 1 1", "δ=0 2 2", "0<δ<1 3 3", "δ=1 2 2", "δ>1 1 1"}

func TestTheSliderGoesThroughTheFiveCases(t *testing.T) {
	v := newVisit(t, "#tab=family")
	assert.Equal(t, fiveCases[2], v.caseShown())
	v.do(chromedp.Evaluate[chromedp.Void](element("[type=range]") + ".focus()"))
	v.press(kb.Home)
	cases, heights := []string{v.caseShown()}, []float64{}
	for _, steps := range []int{24, 1, 1, 48, 1, 1, 24} { // to each side of each cut
		v.press(strings.Repeat(kb.ArrowRight, steps))
		cases = append(cases, v.caseShown())
		heights = append(heights, eval[float64](v, element(`.figure path[stroke="#D55E00"]`)+".getBBox().y"))
	}
	assert.Equal(t, fiveCases, slices.Compact(cases))
	assert.IsDecreasing(t, heights, "the line rises")
	assert.Equal(t, "1.5, in the case delta > 1", eval[string](v, "document.activeElement.ariaValueText"))

	for _, expected := range slices.Backward(fiveCases[:4]) {
		v.click("‹ Previous case")
		assert.Equal(t, expected, v.caseShown())
	}
	// A pointer that is let go near a cut lands on it.
	box := eval[[]float64](v, "(({x, y, width, height}) => [x, y + height/2, width])("+element("[type=range]")+".getBoundingClientRect())")
	v.do(chromedp.DragAndDropXY(box[0]+0.13*box[2], box[1], box[0]+0.755*box[2], box[1], 30))
	assert.Equal(t, fiveCases[3], v.caseShown())
	v.sees(".writeup ul", "α2=23 (double root)")

	const isFaded = `getComputedStyle(document.querySelector(".figure:has(svg)")).opacity < 0.5`
	v.enter("value", "7/")
	v.sees(".problem", "at this value")
	v.until(isFaded + " && !" + element("[type=range]") + ".disabled")
	v.enter("value", "7")
	assert.Equal(t, fiveCases[4], v.caseShown())
	v.enter("formula", "x^3 - x + q")
	v.sees(".writeup", "At q=0")
	assert.Empty(t, v.value("marks"))
	v.click("Next case")
	v.sees(".writeup ul", "x2≈0.57735")
	assert.False(t, eval[bool](v, element("[data-format=coq]")+".checkVisibility()"), "a table has no step for Coq")

	v.enter("formula", "x^1500 + t x^7 + t^3 x + 1")
	v.until(element(".stop") + ".checkVisibility()")
	v.press(kb.Escape)
	v.sees(".status", "Stopped")
	v.until(isFaded + " && " + element("[type=range]") + ".disabled")
}

func (v visit) markedLines(tone string) []float64 {
	return eval[[]float64](v, fmt.Sprintf(`[...%s.children].flatMap((line, i) => line.className === %q ? [i + 1] : [])`, element(".lines"), tone))
}

func TestAFalseStepIsMarkedAtItsLine(t *testing.T) {
	v := newVisit(t, "#tab=derivation")
	v.sees(".status", "4 steps proved")
	v.enter("text", "# Squares\n\n"+strings.Repeat("A line that wraps. ", 30)+"\n```tusi\n(a + b)^2 = (a + b)(a + b)\n  = a^2 + ab + b^2\n```\nThe end.")
	v.sees(".status", "1 false step")
	assert.Equal(t, []float64{6}, v.markedLines("bad"))
	v.sees(".notes", "Line 6 false: (a + b)(a + b) = a^2 + ab + b^2: counterexample")
	v.sees(".notes", "to repair it")
	v.sees(".writeup .verdict.bad", "line 6, column 3")
	v.sees(".writeup", "The end.")
	assert.False(t, eval[bool](v, element(".downloads")+".checkVisibility()"))

	// The mark lies under the text of its line: a click on it puts the cursor there.
	place := eval[[]float64](v, "(({x, y}) => [x + 300, y + 8])("+element(".lines .bad")+".getBoundingClientRect())")
	v.do(chromedp.MouseClickXY(place[0], place[1]))
	const beforeCursor = "document.activeElement.value.slice(0, document.activeElement.selectionStart).split('\\n').at(-1)"
	assert.Equal(t, "  = a^2 + ab + b^2", eval[string](v, beforeCursor))
	v.click("Line 6")
	assert.Equal(t, "  ", eval[string](v, beforeCursor))
	v.press(strings.Repeat(kb.ArrowRight, len("= a^2 + ")) + "2")
	v.sees(".status", "2 steps proved")
	assert.Empty(t, v.markedLines("bad"))

	assert.Contains(t, v.download("LaTeX", "derivation.tex"), `\begin{document}`)
	assert.Contains(t, v.download("Markdown", "derivation.md"), "# Squares")
	assert.Contains(t, v.download("HTML", "derivation.html"), "<!DOCTYPE html>")
	assert.Contains(t, v.download("Coq", "derivation.v"), "Qed.")
	assert.Equal(t, v.value("text"), v.download("Save the source", "derivation-source.md"))
}

func TestADocumentIsPastedOrDropped(t *testing.T) {
	v := newVisit(t, "#tab=document")
	const pasted = "We have $2 + 2 = 4$.\n\nExpanding, $(x + 1)^2 = x^2 + 1$.\n"
	v.enter("text", pasted)
	v.sees(".status", "1 wrong")
	assert.Equal(t, []float64{3}, v.markedLines("bad"))
	v.click("3:")
	assert.Equal(t, "relation-1-2", eval[string](v, "document.activeElement.id"))

	v.click("Formula")
	saved, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("\\section{Größe}\r\nExpanding, $(α - 1)(α + 1) = α^2 + 1$.\r\n")
	require.NoError(t, err)
	v.drop("Notes.TEX", []byte(saved))
	v.sees(".notes", "Line 2 wrong: (alpha - 1)(alpha + 1) = alpha^2 + 1")
	assert.Equal(t, ".tex", v.value("kind"))
	assert.Contains(t, v.download("LaTeX", "report.tex"), `\alpha`)

	v.drop("paper.pdf", []byte("%PDF-1.7\n"))
	v.sees(".problem", "paper.pdf was not opened: the file is not text")
	assert.Contains(t, v.value("text"), "Größe")
	v.do(chromedp.Evaluate[chromedp.Void]("history.back()"))
	v.sees(".notes", "Line 3 wrong")
	assert.Equal(t, pasted, v.value("text"))
}

func TestALinkRestoresTheState(t *testing.T) {
	v := newVisit(t, "#tab=family&formula=x%5E2+%3D+t&marks=0&value=9")
	v.sees(".writeup ul", "x1=−3 x2=3")
	copied := func() string {
		v.click("Copy link")
		v.until(`document.getElementById("notice").textContent`)
		return eval[string](v, "location.href")
	}
	v.click("‹ Previous case")
	v.load(copied())
	v.sees(".writeup ul", "x=0 (double root)")

	v.click("Formula")
	v.click("Long division")
	v.click("Show the working")
	v.load(copied())
	v.sees(".writeup", "−3x2−6x+1")
	assert.Equal(t, "x^3 + 2", v.value("by"))
	assert.False(t, eval[bool](v, element("[name=steps]")+".checked"))

	v.click("Derivation")
	const text = "# α & β: 100% + #1\n\n$!1 + 1 = 2$"
	v.enter("text", text)
	v.load(copied())
	v.sees(".status", "1 step proved")
	assert.Equal(t, text, v.value("text"))

	// Neither a reload in another tab nor an example loses it.
	v.click("Slider")
	v.do(chromedp.Reload())
	v.awaitStart()
	v.click("Derivation")
	v.click("A false step")
	v.sees(".status", "1 false step")
	v.do(chromedp.Evaluate[chromedp.Void]("history.back()"))
	v.sees(".status", "1 step proved")
	assert.Equal(t, text, v.value("text"))
}

func TestBackNeverUndoesTyping(t *testing.T) {
	v := newVisit(t, "#tab=derivation")
	back := func(tab string) {
		v.do(chromedp.Evaluate[chromedp.Void]("history.back()"))
		v.until(fmt.Sprintf("!document.getElementById(%q).hidden", tab))
	}
	v.click("A false step")
	v.enter("text", "First.")
	v.click("Formula")
	back("derivation")
	assert.Equal(t, "First.", v.value("text"))

	v.click("Formula")
	v.click("Derivation")
	v.enter("text", "Second.")
	back("formula")
	back("derivation")
	assert.Equal(t, "Second.", v.value("text"))
	back("derivation")
	v.sees(".writeup", "The largest pen")
	v.do(chromedp.Evaluate[chromedp.Void]("history.forward()"))
	v.sees(".writeup", "Second.")
}

func TestByKeyboardAlone(t *testing.T) {
	v := newVisit(t, "")
	tabTo := func(condition string) {
		for presses := 0; !eval[bool](v, "document.activeElement."+condition); presses++ {
			require.Less(t, presses, 60, condition)
			v.press(kb.Tab)
		}
	}
	tabTo(`name === "formula"`)
	v.press("x^2 = 9" + kb.Enter)
	v.sees(".writeup", "x2=3")
	tabTo(`value === "prove"`)
	v.press(" ")
	v.sees(".status", "Refuted")
	tabTo(`dataset.format === "html"`)
	tabTo(`id === "tab-formula"`)
	v.press(kb.ArrowRight)
	v.sees(".writeup", "At δ=0.5")
	tabTo(`type === "range"`)
	v.press(kb.End)
	v.sees(".writeup", "At δ=1.5")
}

func TestStoppingAndLosingTheServer(t *testing.T) {
	v := newVisit(t, "")
	v.enter("formula", runaway)
	v.click("Factor")
	v.until(element(".stop") + ".checkVisibility()")
	v.press(kb.Escape)
	v.sees(".status", "Stopped")
	v.server.awaitWork(t, 0)

	v.server.Close()
	v.enter("formula", "x^2 - 1")
	v.press(kb.Enter)
	v.sees(".problem", "the server does not answer")
	assert.Equal(t, "x^2 - 1", v.value("formula"))
}

func TestScriptsStayText(t *testing.T) {
	const script = `</textarea></title>"'><script>alert(1)</script><img src=x onerror=alert(2)>`
	v := newVisit(t, "")
	isInert := func() {
		v.Helper()
		assert.Zero(t, eval[int](v, `document.querySelectorAll("body script, main img, main iframe, [onerror], [href^=javascript]").length`))
	}
	for _, c := range newCatalog().Commands {
		for _, name := range append([]string{"formula"}, c.Options...) {
			f := fields{"tab": "formula", "command": c.Name, "formula": "x^2 - t", name: script}
			if name == "formula" || looks[name].Hint != "" {
				v.do(chromedp.Evaluate[chromedp.Void](fmt.Sprintf("location.hash = %q", f.encoded())))
				v.until(fmt.Sprintf("%s.value === %q", element("[name="+name+"]"), script))
				v.sees(".problem", "Error:")
				isInert()
			}
		}
	}
	v.click("Slider")
	for _, name := range []string{"value", "marks", "param", "formula"} {
		v.click("The Tusi form")
		v.enter(name, script)
		v.sees(".problem", "script")
		isInert()
	}
	for _, tab := range []string{"Derivation", "Document"} {
		v.click(tab)
		v.enter("text", strings.ReplaceAll("# @\n\n@ [a](javascript:alert(3)) $\\text{@} = 1$ $@ = 2$\n\n```tusi\n1 = 1 # @\n@\nplot x from 0 to 1 # @\n```\n", "@", script))
		v.sees(".writeup", "<script>alert(1)</script>")
		isInert()
	}
	v.drop("<img src=x onerror=alert(4)>.pdf", []byte("%PDF-"))
	v.sees(".problem", "<img src=x")
	isInert()
}

func TestWidthsAndColours(t *testing.T) {
	v := newVisit(t, "")
	for _, look := range []struct {
		name, scheme string
		width        int64
	}{{"wide", "light", 1280}, {"narrow", "dark", 360}} {
		v.do(chromedp.EmulateViewport(look.width, 720))
		v.prefer(look.scheme)
		for _, c := range [][3]string{{"Formula", "A cubic", "Figure"}, {"Slider", "The Tusi form", "At"}, {"Derivation", "A false step", "false"}, {"Document", "Homework", "wrong"}} {
			v.click(c[0])
			v.click(c[1])
			v.sees(".writeup", c[2])
			v.shoot(look.name + "-" + strings.ToLower(c[0]))
			assert.LessOrEqual(t, eval[int](v, "document.documentElement.scrollWidth"), int(look.width), c[0])
			red := func(selector, property string) int {
				return eval[int](v, fmt.Sprintf(`Number(getComputedStyle(%s).%s.match(/\d+/)[0])`, element(selector), property))
			}
			contrast := red(".writeup .tusi", "color") - red(".output", "backgroundColor")
			assert.Greater(t, map[string]int{"light": -contrast, "dark": contrast}[look.scheme], 150, c[0])
		}
	}
}
