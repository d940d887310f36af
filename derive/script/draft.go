package script

import (
	"fmt"
	"strings"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/derive/writeup"
)

// withFaults appends to blocks the faults that a draft does not show yet.
func (r *run) withFaults(blocks []writeup.Block) []writeup.Block {
	for ; r.Draft && r.drafted < len(r.faults); r.drafted++ {
		blocks = append(blocks, r.faults[r.drafted].verdict())
	}
	return blocks
}

func (f Fault) verdict() writeup.Verdict {
	v := writeup.Verdict{Place: fmt.Sprintf("line %d, column %d", f.Line, f.Column)}
	if f.Step == nil {
		line, _, _ := strings.Cut(f.Caret(), "\n")
		v.Label, v.Statement, v.Reason = writeup.Label{Words: "error", Tone: writeup.Bad}, writeup.Styled(writeup.Code, line), writeup.Words(f.Message())
		return v
	}
	v.Label, v.Statement, v.Reason = writeup.Label{Words: "false", Tone: writeup.Bad}, f.Step.Stated(), writeup.Words(f.Step.Reason)
	if f.Step.Verdict == decide.Undecided {
		v.Label = writeup.Label{Words: "undecided", Tone: writeup.Doubtful}
	}
	if f.Formula != f.Step.Stated().String() { // it is one link of a chain, or has a rounded side
		if v.Statement = writeup.Styled(writeup.Code, f.Formula); f.Formula == f.Step.Failed.String() {
			v.Statement = writeup.Stated(f.Step.Failed)
		}
	}
	if len(f.Step.Counterexample) > 0 {
		v.Details = []writeup.Detail{{Name: "Counterexample", Text: writeup.Stated(f.Step.Counterexample.Relations()...)}}
	}
	return v
}
