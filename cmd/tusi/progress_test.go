package main

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestProgressGivesWayToOutput(t *testing.T) {
	var screen strings.Builder
	p := &progress{terminal: &screen}
	out := sharedTerminal{p, &screen, true}
	p.total.Store(9)
	p.add(2)
	p.draw("check")
	fmt.Fprint(out, "half")
	p.written = time.Time{}
	p.draw("not over half a line")
	fmt.Fprintln(out, " a line")
	p.written = time.Time{}
	p.draw("check")
	p.stop()
	assert.False(t, p.draw("not once it has stopped"))

	drawnAndErased := "\rcheck: 2 of 9\r             \r"
	assert.Equal(t, drawnAndErased+"half a line\n"+drawnAndErased, screen.String())
}
