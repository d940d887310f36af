package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/proofs/document"
)

// reported returns what a reporter writes while use runs.
func reported(t *testing.T, format render.Format, use func(reporter, *output)) (stdout, stderr string) {
	var written, logged strings.Builder
	out := &output{format: format, stderr: &logged, buffer: bufio.NewWriter(&written)}
	use(newReporter(out, false), out)
	require.NoError(t, out.flush())
	return written.String(), logged.String()
}

func reportOf(t *testing.T, format render.Format, f document.Finding) string {
	stdout, _ := reported(t, format, func(r reporter, _ *output) {
		require.NoError(t, r.finding(f))
		require.NoError(t, r.finish(document.Counts{f.Status: 1}))
	})
	return stdout
}

func slipIn(file string, cell int) document.Finding {
	return document.Finding{File: file, Cell: cell, Line: 2, Column: 7, Status: document.Wrong, Formula: "2 + 2 = 5", Reason: "no"}
}

func decodedRun(t *testing.T, text string) sarifRun {
	var log struct{ Runs []sarifRun }
	require.NoError(t, json.Unmarshal([]byte(text), &log))
	require.Len(t, log.Runs, 1)
	return log.Runs[0]
}

func TestAFindingInACell(t *testing.T) {
	f := slipIn("a.ipynb", 3)
	assert.Contains(t, reportOf(t, render.JSON, f), `"file":"a.ipynb","cell":3,"line":2,`)
	assert.NotContains(t, reportOf(t, render.JSON, slipIn("a.md", 0)), "cell")
	assert.Contains(t, reportOf(t, formatGitHub, f), "::error file=a.ipynb,title=tusi%3A wrong::cell 3, line 2: 2 + 2 = 5: no\n")
	log := reportOf(t, formatSARIF, f)
	assert.Equal(t, "cell 3, line 2: 2 + 2 = 5: no", decodedRun(t, log).Results[0].Message.Text)
	assert.NotContains(t, log, "region")
}

func TestSARIFLocations(t *testing.T) {
	absolute, err := filepath.Abs("a/b.tex")
	require.NoError(t, err)
	for name, uri := range map[string]string{
		absolute: "a/b.tex", "./a//b.tex": "a/b.tex", "c:d #1?+%.md": "c%3Ad%20%231%3F%2B%25.md", "é\xff.md": "%C3%A9%FF.md",
	} {
		run := decodedRun(t, reportOf(t, formatSARIF, slipIn(name, 0)))
		result := run.Results[0]
		assert.Equal(t, sarifPhysicalLocation{sarifArtifact{uri}, sarifRegion{2, 7}}, result.Locations[0].PhysicalLocation)
		assert.Equal(t, document.Wrong, run.Tool.Driver.Rules[result.RuleIndex].ID)
	}
}

func TestSARIFMessagesHoldNoPlaceholderOrLink(t *testing.T) {
	assert.Equal(t, "x^{{0}} = [y] (1)", sarifNotificationOf(annotation{message: "x^{0} = [y](1)"}).Message.Text)
}

func TestEveryStatusHasARule(t *testing.T) {
	for _, rule := range sarifRules() {
		assert.NotEmpty(t, rule.Help.Text, rule.ID)
	}
}

func TestSARIFKeepsItsResultsAtATimeOut(t *testing.T) {
	log, _ := reported(t, formatSARIF, func(r reporter, out *output) {
		require.NoError(t, r.finding(slipIn("a.md", 0)))
		out.timedOut("timed out")
		require.NoError(t, r.finish(nil)) // by a command that was left behind
	})
	run := decodedRun(t, log)
	assert.Len(t, run.Results, 1)
	assert.Equal(t, []sarifInvocation{{false, []sarifNotification{{Level: severityError, Message: sarifText{"timed out"}}}}}, run.Invocations)
}

func TestNoTextStartsAWorkflowCommand(t *testing.T) {
	const text, data, property = "::a,b\r\n::c %0A ##[d]\x1b", "::a,b%0D%0A::c %250A ##[d]\uFFFD", "%3A%3Aa%2Cb%0D%0A%3A%3Ac %250A ##[d]\uFFFD"
	stdout, stderr := reported(t, formatGitHub, func(r reporter, _ *output) {
		require.NoError(t, r.finding(document.Finding{File: text, Line: 1, Column: 2, Status: document.Suspect, Formula: text, Reason: "no"}))
		r.warning(&document.Warning{File: text, Line: 3, Column: 4, Message: text})
		r.unreadable(errors.New(text))
	})
	assert.Equal(t, "::warning file="+property+",line=1,col=2,title=tusi%3A suspect::"+data+": no\n"+
		"::warning file="+property+",line=3,col=4,title=tusi::"+data+"\n"+
		"::error title=tusi::"+data+"\n", stdout)
	assert.Regexp(t, `^(tusi: [^\r\n]*\n)+$`, stderr)
	assert.NotContains(t, stderr, "##[")
}

func TestALongListingKeepsItsFlaggedFindings(t *testing.T) {
	r := listingReporter{kept: make([]document.Finding, maxReported, maxReported+1)}
	require.NoError(t, r.finding(document.Finding{Status: document.Verified}))
	require.NoError(t, r.finding(slipIn("a.md", 0)))
	assert.Equal(t, []document.Finding{slipIn("a.md", 0)}, r.kept[maxReported:])
}
