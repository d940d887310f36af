package page

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestMain makes the tests' program a worker too, if it is asked to be one.
func TestMain(m *testing.M) {
	switch os.Getenv("WORKER") {
	case "works":
		if Work(context.Background(), os.Stdin, os.Stdout) != nil {
			os.Exit(1)
		}
	case "hangs":
		time.Sleep(time.Hour)
	case "crashes":
		_, _ = os.Stdin.Read(make([]byte, 1))
		os.Exit(7)
	default:
		m.Run()
		quitChromium()
	}
}

var self, _ = os.Executable()

func workerThat(does string) func() *exec.Cmd {
	return func() *exec.Cmd {
		cmd := exec.Command(self)
		cmd.Env, cmd.Stderr = append(os.Environ(), "WORKER="+does), os.Stderr
		return cmd
	}
}

// runaway takes minutes to factor, in operations that cannot be interrupted.
const runaway = "2^4000000 x^2 - 1"

var usualQuestion, runawayQuestion = question{Fields: fields{"command": "solve", "formula": "x^2 = 4"}}, question{Fields: fields{"command": "factor", "formula": runaway}}

type server struct {
	*httptest.Server
	*pool
}

func newServer(t testing.TB, limit time.Duration, worker func() *exec.Cmd) server {
	page := New(Options{Host: "127.0.0.1", Limit: limit, Worker: worker})
	s := server{httptest.NewServer(page), page.pool}
	t.Cleanup(func() { s.CloseClientConnections(); s.Close(); page.Close() })
	return s
}

func (s server) post(ctx context.Context, task string, body []byte) (r reply, status int, err error) {
	request, err := http.NewRequestWithContext(ctx, "POST", s.URL+"/api/"+task, bytes.NewReader(body))
	if err != nil {
		return r, 0, err
	}
	response, err := s.Client().Do(request)
	if err != nil {
		return r, 0, err
	}
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	if err == nil {
		err = json.Unmarshal(text, &r)
	}
	return r, response.StatusCode, err
}

func (s server) ask(t testing.TB, task string, q question) reply {
	t.Helper()
	r, status, err := s.post(t.Context(), task, q.body())
	require.NoError(t, err)
	require.Equal(t, http.StatusOK, status, r.Problem)
	return r
}

// awaitWork waits until so many questions are being worked on.
func (s server) awaitWork(t *testing.T, count int) {
	t.Helper()
	require.Eventually(t, func() bool { return len(s.working) == count }, 30*time.Second, time.Millisecond)
}

func TestMalformedAndLargeRequests(t *testing.T) {
	s := newServer(t, time.Minute, workerThat("works"))
	for _, c := range []struct {
		task, body string
		status     int
	}{
		{"formula", `{"fields": 1}`, http.StatusBadRequest}, {"formula", `{"format": "pdf"}`, http.StatusBadRequest},
		{"integral", "{}", http.StatusNotFound}, {"text", strings.Repeat(" ", maxRequest+1), http.StatusRequestEntityTooLarge},
	} {
		r, status, err := s.post(t.Context(), c.task, []byte(c.body))
		require.NoError(t, err)
		assert.Equal(t, c.status, status)
		assert.NotNil(t, r.Problem)
	}
}

func TestTheTimeLimit(t *testing.T) {
	expected := status{doubtful, "Undecided: the time limit of 200ms ran out; tusi serve --timeout sets it"}
	for _, worker := range []string{"works", "hangs"} {
		assert.Equal(t, expected, newServer(t, 200*time.Millisecond, workerThat(worker)).ask(t, "formula", runawayQuestion).Status)
	}
	ctx, cancel := context.WithTimeoutCause(t.Context(), time.Second, timeUp(time.Second))
	defer cancel()
	r := task(check).replyTo(ctx, question{Fields: fields{"text": strings.Repeat("(x + y + z)^12 = (z + y + x)^12\n", 30_000)}})
	assert.Contains(t, r.Status.Words, "the time limit of 1s ran out")
	assert.Empty(t, r.Downloads)
}

func TestRunawaysLeaveTheServerAnsweringAndEndWhenDropped(t *testing.T) {
	started := make(chan *exec.Cmd, 3)
	s := newServer(t, time.Hour, func() *exec.Cmd { cmd := workerThat("works")(); started <- cmd; return cmd })
	ctx, drop := context.WithCancel(t.Context())
	var posts sync.WaitGroup
	for range 2 {
		posts.Go(func() {
			_, _, err := s.post(ctx, "formula", runawayQuestion.body())
			assert.ErrorIs(t, err, context.Canceled)
		})
	}
	runaways := []*exec.Cmd{<-started, <-started}
	assert.Contains(t, s.ask(t, "formula", usualQuestion).HTML, "<math")
	drop()
	posts.Wait()
	for range cap(s.working) { // a place is given up only once its worker is gone
		s.working <- struct{}{}
	}
	for _, cmd := range runaways {
		assert.ErrorIs(t, cmd.Process.Signal(syscall.Signal(0)), os.ErrProcessDone)
	}
	for range cap(s.working) {
		<-s.working
	}
}

func TestOnlySoManyWorkAtOnce(t *testing.T) {
	t.Parallel()
	s := newServer(t, time.Hour, workerThat("hangs"))
	ctx, drop := context.WithCancel(t.Context())
	statuses, total := make(chan int), cap(s.admitted)+10
	for range total {
		go func() {
			_, status, _ := s.post(ctx, "read", nil)
			statuses <- status
		}()
	}
	for range total - cap(s.working) {
		assert.Equal(t, http.StatusServiceUnavailable, <-statuses)
	}
	s.awaitWork(t, cap(s.working))
	drop()
	for range cap(s.working) {
		assert.Zero(t, <-statuses)
	}
	s.awaitWork(t, 0)
}

func TestAWorkerThatDies(t *testing.T) {
	r, status, err := newServer(t, time.Minute, workerThat("crashes")).post(t.Context(), "read", nil)
	require.NoError(t, err)
	assert.Equal(t, http.StatusInternalServerError, status)
	assert.Contains(t, r.Problem.Message, "exit status 7")

	s := newServer(t, time.Minute, workerThat("works"))
	s.ask(t, "formula", usualQuestion)
	idle := <-s.idle
	idle.dismiss()
	s.idle <- idle
	assert.Contains(t, s.ask(t, "formula", usualQuestion).HTML, "<math", "another takes its place")
}

func TestAWorkerEndsWithItsInputOrItsMemory(t *testing.T) {
	line, err := json.Marshal(job{"formula", question{Fields: fields{"command": "factor", "formula": "x^400 + y^400 + x y + 1"}}.body(), time.Hour})
	require.NoError(t, err)
	var results bytes.Buffer
	require.NoError(t, work(t.Context(), bytes.NewReader(line), &results, maxMemory*8))
	assert.Empty(t, results.String())

	open, writer := io.Pipe()
	defer writer.Close()
	require.NoError(t, work(t.Context(), io.MultiReader(bytes.NewReader(line), open), &results, 1<<20))
	var r result
	require.NoError(t, json.Unmarshal(results.Bytes(), &r))
	assert.True(t, r.IsLast)
	assert.Contains(t, string(r.JSON), "limit of 1 MB of memory")
}
