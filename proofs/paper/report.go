package paper

import (
	"context"
	"slices"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/proofs"
)

// Summary writes the audit up as a referee's report: a table of verdicts, the
// errata with their corrections, the gaps in the proofs, and what was proved.
func (a Audit) Summary(ctx context.Context) (writeup.Derivation, error) {
	b := writeup.NewBuilder(ctx, "A check of the paper on Tusi's cubics")
	b.Say(`This report is on Bahman Kalantari and Rahim Zaare-Nahandi, *On Tusi's Classification of Cubic Equations and its Connections to
		Cardano's Formula and Khayyam's Geometric Solution*. Each claim was put as formulas and decided in exact arithmetic. The result: #1`, writeup.Words(a.tally()))
	b.Say(`*Proved* means that tusi's kernel checked a proof for the whole scope named. Tables of roots are computed for every value of their
		parameter, and compared with the paper's. A scope is computed from the proofs; *as assumed* points to the hypotheses
		shown with the formulas. *Refuted* means that the claim fails at an exact point, which the program found by itself.`)
	table := writeup.Table{Header: words("Claim", "Where", "Verdict", "Scope or counterexample")}
	for _, o := range a.Claims {
		row := words(o.ID, o.Where, string(o.Verdict), o.Scope)
		if o.Verdict == proofs.Refuted {
			row[3] = o.pointText()
		}
		if o.Correction != nil && o.Correction.Verdict == proofs.Proved {
			row[3] = slices.Concat(row[3], writeup.Words("; correction: "+o.Correction.Scope))
		}
		table.Rows = append(table.Rows, row)
	}
	b.Add(table)

	section := func(title, lead string, outcomes []Outcome, write func(*writeup.Builder, Outcome)) {
		if len(outcomes) == 0 {
			return
		}
		b.Section(title)
		b.Say(lead)
		for _, o := range outcomes {
			b.Scope(func() { write(b, o) })
		}
	}
	section("Not as recorded", "The catalogue expects another verdict on these claims.", a.by(""), writeOutcome)
	section("Errata", "These statements are false as printed in this version of the text. Each can be repaired, and the main results do not depend on the slips.",
		a.by(proofs.Refuted), writeOutcome)
	section("Gaps in the proofs", "In these places the argument falls short, but its conclusion is true.",
		slices.DeleteFunc(a.by(proofs.Proved), func(o Outcome) bool { return o.gap == "" }),
		func(b *writeup.Builder, o Outcome) {
			b.Say("#1 #2", writeup.Styled(writeup.Bold, o.Where+"."), b.Text(o.gap))
		})
	section("What was proved", "These claims hold as stated. Variables in an exponent or in a sum's bound are integers.", a.by(proofs.Proved), writeOutcome)
	return b.Done()
}

func words(cells ...string) (row []writeup.Text) {
	for _, cell := range cells {
		row = append(row, writeup.Words(cell))
	}
	return row
}

func writeOutcome(b *writeup.Builder, o Outcome) {
	b.Subsection("#1", writeup.Words(o.Where+": "+o.ID))
	if o.Correction != nil {
		b.Say("**As printed.** #1.", o.title)
	} else {
		b.Say("#1.", o.title)
	}
	for _, definition := range o.Notation {
		b.Let(definition)
	}
	if writeFinding(b, o.Finding); o.Correction != nil {
		b.Say("**Correction.** #1.", o.Correction.title)
		writeFinding(b, *o.Correction)
	}
}

func writeFinding(b *writeup.Builder, f Finding) {
	for i, p := range f.parts {
		if scope := f.Formulas[i].Scope; f.mixesDegrees() && (i == 0 || scope != f.Formulas[i-1].Scope) {
			b.Say("#1", writeup.Styled(writeup.Italic, "For "+scope+":"))
		} else if i > 0 && f.parts[i-1].conditional() && !p.conditional() {
			b.Say("In general,")
		}
		if p.ran != nil { // its facts are each about one n
			p.result.Facts = nil
		}
		p.show(b, p.result)
	}
	switch f.Verdict {
	case proofs.Proved:
		b.Say("**Proved:** #1.", writeup.Words(f.Scope))
	case proofs.Undecided:
		b.Say("**Undecided:** #1.", writeup.Words(f.Reason))
	default:
		b.Say("**Refuted** at #1: #2.", f.pointText(), f.why)
	}
}
