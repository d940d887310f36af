package writeup

// The blocks and spans here carry what an author marks up in prose.

// Items is a list whose items are blocks.
type Items struct {
	Numbered bool
	First    int // the number of the first item
	Items    [][]Block
}

// An Aside is blocks set in from the margin: a quotation, a case of a proof, or
// a working whose names are its own. An empty one only parts two displays.
type Aside []Block

// Verbatim is lines shown as they are, in a typewriter face.
type Verbatim string

// A Separator is a rule across the page.
type Separator struct{}

// A Line is one displayed line that is no fact. Its Math is made of [Formula],
// [Interval] and [TeX] spans. If it starts with the term that ended the line
// before, and is of the same kind, that term is not repeated.
type Line struct {
	Role   Role
	Math   Text
	Remark Text // a few words shown with it, if any
}

// TeX is a formula in LaTeX's notation, shown whatever it means. It may come
// from a user: a command that does more than set a formula is shown as text.
type TeX string

// A Link is text that leads to an address.
type Link struct {
	Text Text
	To   string
}

// A LineBreak starts a new line within a paragraph.
type LineBreak struct{}

func (Items) block()     {}
func (Aside) block()     {}
func (Verbatim) block()  {}
func (Separator) block() {}
func (Line) block()      {}

func (TeX) span()       {}
func (Link) span()      {}
func (LineBreak) span() {}
