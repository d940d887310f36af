package writeup

// The blocks here report on somebody's statements. Their words are their maker's,
// and documents give them no tick.

// A Tone is the kind of news that a verdict brings. HTML shows it as a colour.
type Tone uint8

const (
	Neutral Tone = iota
	Good
	Bad
	Doubtful
	Muted // nothing was found out
)

// A Label is a few words in a tone.
type Label struct {
	Words string
	Tone  Tone
}

// A Tally is labels side by side, such as the counts of each verdict.
type Tally []Label

// A Verdict is a statement with what was found about it.
type Verdict struct {
	Label  Label
	Place  string // where the statement stands in its source
	Anchor string // unless empty, a [Link] to "#" + Anchor leads here in HTML

	// Statement is never shortened. A [TeX] span of it that has a command which
	// cannot be set is shown whole, as code.
	Statement Text
	Reason    Text
	Details   []Detail // shown so that they stand out
}

// A Detail is a named part of a verdict, such as a counterexample.
type Detail struct {
	Name string
	Text Text
}

func (Tally) block()   {}
func (Verdict) block() {}
