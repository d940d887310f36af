package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// startServer returns the address in the first line that tusi serve prints.
func startServer(t *testing.T, flags ...string) string {
	run := exec.Command("tusi", append([]string{"serve"}, flags...)...)
	printed, err := run.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, run.Start())
	t.Cleanup(func() {
		if runtime.GOOS == "windows" { // which cannot send Ctrl-C
			assert.NoError(t, run.Process.Kill())
			return
		}
		assert.NoError(t, run.Process.Signal(os.Interrupt))
		assert.EqualError(t, run.Wait(), exitInterrupted.Error())
	})
	line, err := bufio.NewReader(printed).ReadString('\n')
	require.NoError(t, err)
	return regexp.MustCompile(`http://[^ "\n>)\]]+`).FindString(line)
}

func TestServe(t *testing.T) {
	body := func(response *http.Response, err error) string {
		require.NoError(t, err)
		defer response.Body.Close()
		text, err := io.ReadAll(response.Body)
		require.NoError(t, err)
		return string(text)
	}
	first, second := startServer(t), startServer(t, "--format", "json")
	assert.NotEqual(t, first, second, "a port that is taken gives way")
	for _, address := range []string{first, second, startServer(t, "--addr", ":0"), startServer(t, "--addr", "0", "--format", "md")} {
		require.Regexp(t, `^http://127\.0\.0\.1:\d+/$`, address)
		assert.Contains(t, body(http.Get(address)), "<title>tusi</title>")
	}

	address := startServer(t, "--addr", "localhost:0", "--timeout", "50ms")
	require.Regexp(t, `^http://localhost:\d+/$`, address)
	question := strings.NewReader(`{"fields": {"command": "factor", "formula": "(x + 1)^4000 + (x - 2)^3999 + 3"}}`)
	assert.Contains(t, body(http.Post(address+"api/formula", "application/json", question)), "the time limit of 50ms")

	for flags, message := range map[string]string{
		"--addr " + strings.Trim(first, "htp:/"): "cannot listen on 127.0.0.1:", "--addr 127.0.0.1:70000": "--addr takes HOST:PORT",
		"--addr http://127.0.0.1:80": "--addr takes HOST:PORT", "notes.md": "serve takes no file", "--format sarif": "only tusi check",
	} {
		printed, err := exec.Command("tusi", strings.Fields("serve "+flags)...).CombinedOutput()
		assert.EqualError(t, err, exitBadInput.Error(), flags)
		assert.Contains(t, string(printed), message)
	}
}
