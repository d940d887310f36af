package markdown

import (
	"strings"

	"github.com/yuin/goldmark/text"
)

// maxRecords bounds goldmark's memory. It keeps a record for each line and each
// block open at that line, until a line at which none is. Past the bound, the
// open blocks are ended, and it starts afresh.
const maxRecords = 1 << 21

// lines is the source as goldmark reads it. It seems to end early when the
// pieces are no longer wanted, or at maxRecords.
type lines struct {
	text.Reader
	r       *reader
	records int
	paused  bool
}

// resume reports whether goldmark was stopped for its memory, and lets it go on.
func (l *lines) resume() bool {
	more := l.paused && !l.r.stopped
	l.records, l.paused = 0, false
	return more
}

func (l *lines) PeekLine() ([]byte, text.Segment) {
	if l.paused {
		return nil, text.Segment{}
	}
	return l.Reader.PeekLine()
}

func (l *lines) AdvanceLine() {
	if l.paused {
		return
	}
	l.Reader.AdvanceLine()
	l.records += len(l.r.open)
	l.paused = l.r.stopped || l.records > maxRecords && !l.mustFinishFence()
}

// mustFinishFence reports whether to go on past maxRecords, because code that
// is cut short would be read as text. Only deep in other blocks is there a limit to that.
func (l *lines) mustFinishFence() bool {
	open := l.r.open
	return len(open) > 0 && open[len(open)-1].Kind() == kindFence && (len(open) == 1 || l.records < 2*maxRecords)
}

// SkipBlankLines is called when no block is open.
func (l *lines) SkipBlankLines() (text.Segment, int, bool) {
	if l.paused {
		return text.Segment{}, 0, false
	}
	l.records = 0
	return l.Reader.SkipBlankLines()
}

// rest returns what is left of the line, without the space around it, and its offset.
func (l *lines) rest() (string, int) {
	start := l.start()
	_, line := l.Position()
	return strings.TrimRight(l.r.source[start:line.Stop], space), start
}

// start returns the offset of the first thing left on the line, or of its end.
func (l *lines) start() int {
	_, line := l.Position()
	return line.Stop - len(strings.TrimLeft(l.r.source[line.Start:line.Stop], " \t"))
}

// skipThrough moves to the end of the line that holds an offset.
func (l *lines) skipThrough(offset int) {
	for _, line := l.Position(); line.Stop <= offset && line.Stop < len(l.r.source); _, line = l.Position() {
		l.Reader.AdvanceLine()
	}
	l.AdvanceToEOL()
}
