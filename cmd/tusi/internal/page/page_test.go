package page

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
)

// runaway takes minutes to factor.
const runaway = "(x + 1)^4000 + (x - 2)^3999 + 3"

func newServer(t testing.TB, limit time.Duration) *httptest.Server {
	server := httptest.NewServer(Handler(Options{Host: "127.0.0.1", Limit: limit, Log: os.Stderr}))
	t.Cleanup(server.Close)
	return server
}

func (f fields) encoded() string {
	values := url.Values{}
	for name, value := range f {
		values.Set(name, value)
	}
	return values.Encode()
}

func post(ctx context.Context, server *httptest.Server, task string, body []byte) (r reply, status int, err error) {
	request, err := http.NewRequestWithContext(ctx, "POST", server.URL+"/api/"+task, bytes.NewReader(body))
	if err != nil {
		return r, 0, err
	}
	response, err := server.Client().Do(request)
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

func (q question) body() []byte {
	body, _ := json.Marshal(q)
	return body
}

func ask(t testing.TB, server *httptest.Server, task string, q question) reply {
	t.Helper()
	r, status, err := post(t.Context(), server, task, q.body())
	require.NoError(t, err)
	require.Equal(t, http.StatusOK, status, r.Problem)
	return r
}

// atWork returns how many questions are being worked on.
func atWork() int {
	stacks := make([]byte, 1<<22)
	return bytes.Count(stacks[:runtime.Stack(stacks, true)], []byte("created by github.com/tusi/tusi/cmd/tusi/internal/page.(*workers).work"))
}

func awaitNoWork(t *testing.T) {
	require.Eventually(t, func() bool { return atWork() == 0 }, 30*time.Second, 10*time.Millisecond)
}

func TestEachExampleHasAnAnswerAndItsDownloads(t *testing.T) {
	server := newServer(t, time.Minute)
	isMeantToFail := map[string]bool{"A false claim": true, "A false step": true, "Homework in Markdown": true, "Notes in LaTeX": true}
	for _, example := range newCatalog().Examples {
		example.Fields["steps"] = "on"
		r := ask(t, server, example.Tab, question{Fields: example.Fields})
		require.Nil(t, r.Problem, example.Title)
		assert.Contains(t, r.HTML, "<math", example.Title)
		assert.Equal(t, isMeantToFail[example.Title], r.Status.Tone == bad, example.Title)
		for format, extension := range extensions {
			if saved := ask(t, server, example.Tab, question{example.Fields, format}); example.Title == "A false step" {
				assert.Equal(t, "there is nothing to download", saved.Problem.Message)
			} else if assert.NotNil(t, saved.File, "%s as %s: %v", example.Title, format, saved.Problem) {
				assert.Equal(t, extension, filepath.Ext(saved.File.Name))
				assert.NotEmpty(t, saved.File.Text)
			}
		}
	}
}

func TestEachOptionHasALabel(t *testing.T) {
	options := newCatalog().Options
	for _, o := range options {
		assert.NotEmpty(t, o.Label, o.Name)
	}
	assert.Len(t, looks, len(options))
}

func TestProblemsSpeakOfFields(t *testing.T) {
	server := newServer(t, time.Minute)
	for _, c := range []struct {
		task          string
		fields        fields
		message, next string
	}{
		{"formula", fields{"command": "prove"}, "the claim is missing", ""},
		{"formula", fields{"command": "integrate", "formula": "x"}, `there is no command "integrate"`, ""},
		{"formula", fields{"command": "factor", "formula": "x^2\n\nx + 1"}, "line 3 may be a second formula", ""},
		{"formula", fields{"command": "divide", "formula": "x^2 - 1 by x - 1"}, `fill in "Divisor"`, "by=x+-+1&command=divide&formula=x%5E2+-+1&steps="},
		{"formula", fields{"command": "solve", "formula": "Factor[x^2 - 1]"}, "column", "command=factor&formula=x%5E2+-+1&steps="},
		{"formula", fields{"command": "solve", "formula": "x = 1", "digits": "many"}, `"Digits" takes a whole number`, ""},
		{"formula", fields{"command": "classify", "formula": "x^n = t"}, `"Assume" is missing`, "assume=n+%3E%3D+2&command=classify&formula=x%5En+%3D+t&param=t&steps="},
		{"formula", fields{"command": "classify", "formula": "a b + c"}, `"Parameters" is missing`, "command=classify&formula=a+b+%2B+c&param=b%2C+c&steps="},
		{"family", fields{"formula": "x^2 + p x + q"}, "a slider moves one parameter", "command=classify&formula=x%5E2+%2B+p+x+%2B+q&marks=&param="},
		{"family", fields{"formula": "x^2 = 2"}, "no parameter", "command=solve&formula=x%5E2+%3D+2&steps="},
		{"family", fields{"formula": "x^2 = t", "value": "1/0"}, "at this value", ""},
		{"derivation", fields{"text": "%PDF-1.7"}, "not text", ""},
		{"document", fields{"text": "{", "kind": ".ipynb"}, "notebook", ""},
	} {
		r := ask(t, server, c.task, question{Fields: c.fields})
		require.NotNil(t, r.Problem, c.fields)
		assert.Contains(t, r.Problem.Message, c.message)
		assert.NotContains(t, r.Problem.Message, "--")
		if c.next != "" && assert.NotNil(t, r.Next, c.fields) {
			assert.Equal(t, c.next, r.Next.Fields.encoded())
		}
	}
}

func TestADocumentCannotReadAFile(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	for _, name := range []string{"private.tex", "private.sty", "private.md", "document.tex"} {
		require.NoError(t, os.WriteFile(name, []byte(`\newcommand{\secret}{31337} $31337 + 1 = 31338$`), 0o666))
	}
	server := newServer(t, time.Minute)
	for _, name := range []string{"private", "private.tex", "private.md", filepath.ToSlash(filepath.Join(dir, "private.tex"))} {
		text := strings.ReplaceAll(`\usepackage{@} \input{@} \input @ \include{@} \import{./}{@} \subfile{@} $\input{@}$ $\secret = 1$`+"\n\n![a](@) {{< include @ >}}", "@", name)
		for _, task := range []string{"document", "derivation"} {
			for _, kind := range []string{"", ".tex", ".md", "/../private.tex"} {
				for _, format := range []render.Format{"", render.LaTeX} {
					r := ask(t, server, task, question{fields{"text": text, "kind": kind}, format})
					all, _ := json.Marshal(r)
					assert.NotContains(t, string(all), "31337")
					if r.File != nil {
						assert.NotRegexp(t, `\\(input|include|import|subfile)\b`, r.File.Text)
					} else if task == "document" && kind == ".tex" {
						assert.Contains(t, r.Notes[len(r.Notes)-1].Message, "not read from a folder")
					}
				}
			}
		}
	}
}

func TestOnlyItsOwnNamesAreAnswered(t *testing.T) {
	for _, c := range []struct {
		listening, host, origin string
		answered                bool
	}{
		{"127.0.0.1", "127.0.0.1:8135", "", true},
		{"127.0.0.1", "LocalHost:9000", "http://localhost:9000", true},
		{"127.0.0.1", "[::1]:8135", "http://[::1]:8135", true},
		{"127.0.0.1", "other.example:8135", "", false},
		{"127.0.0.1", "other.example:8135", "http://other.example:8135", false},
		{"127.0.0.1", "127.0.0.1.other.example", "", false},
		{"127.0.0.1", "192.0.2.7:8135", "", false},
		{"127.0.0.1", "", "", false},
		{"127.0.0.1", "127.0.0.1:8135", "http://other.example", false},
		{"127.0.0.1", "127.0.0.1:8135", "http://127.0.0.1:3000", false},
		{"127.0.0.1", "127.0.0.1:8135", "null", false},
		{"192.0.2.7", "192.0.2.7:8135", "http://192.0.2.7:8135", true},
		{"0.0.0.0", "192.0.2.7:8135", "", true},
		{"0.0.0.0", "other.example:8135", "", false},
		{"class.example", "class.example:8135", "http://class.example:8135", true},
	} {
		for _, route := range [][2]string{{"GET", "/"}, {"POST", "/api/read"}} {
			request, response := httptest.NewRequest(route[0], route[1], strings.NewReader("{}")), httptest.NewRecorder()
			if request.Host = c.host; c.origin != "" {
				request.Header.Set("Origin", c.origin)
			}
			Handler(Options{Host: c.listening, Limit: time.Minute}).ServeHTTP(response, request)
			assert.Equal(t, map[bool]int{true: http.StatusOK, false: http.StatusForbidden}[c.answered], response.Code, c)
			assert.Contains(t, response.Header().Get("Content-Security-Policy"), "script-src 'self';")
		}
	}
}

func TestMalformedAndLargeRequests(t *testing.T) {
	server := newServer(t, time.Minute)
	for body, expected := range map[string]int{
		`{"fields": 1}`: http.StatusBadRequest, `{"format": "pdf"}`: http.StatusBadRequest, strings.Repeat(" ", maxRequest+1): http.StatusRequestEntityTooLarge,
	} {
		r, status, err := post(t.Context(), server, "formula", []byte(body))
		require.NoError(t, err)
		assert.Equal(t, expected, status)
		assert.NotNil(t, r.Problem)
	}
	long := question{Fields: fields{"text": strings.Repeat("Some words & more.\n\n", maxShown/25)}}
	r := ask(t, server, "derivation", long)
	assert.Empty(t, r.HTML)
	assert.Contains(t, r.Notes[len(r.Notes)-1].Message, "too long to show")

	r = ask(t, server, "document", question{Fields: fields{"text": strings.Repeat("1 + 1 = 3\n", maxNotes+5)}})
	assert.Equal(t, "5 more are not listed here.", r.Notes[maxNotes].Message)
}

func TestTheTimeLimit(t *testing.T) {
	server := newServer(t, 300*time.Millisecond)
	r := ask(t, server, "formula", question{Fields: fields{"command": "factor", "formula": runaway}})
	assert.Equal(t, status{doubtful, "Undecided: the time limit of 300ms ran out; tusi serve --timeout sets it"}, r.Status)
	r = ask(t, server, "document", question{Fields: fields{"text": strings.Repeat("(x + y + z)^12 = (z + y + x)^12\n", 100_000)}})
	assert.Contains(t, r.Status.Words, "the time limit of 300ms ran out")
	assert.False(t, r.Downloadable)
	awaitNoWork(t)
}

func TestRunawaysLeaveTheServerAnswering(t *testing.T) {
	server := newServer(t, time.Hour)
	ctx, drop := context.WithCancel(t.Context())
	defer drop()
	var posts sync.WaitGroup
	start := func(total int) {
		for range total - atWork() {
			posts.Go(func() {
				_, _, err := post(ctx, server, "formula", question{Fields: fields{"command": "factor", "formula": runaway}}.body())
				assert.ErrorIs(t, err, context.Canceled)
			})
		}
		require.Eventually(t, func() bool { return atWork() == total }, 30*time.Second, 10*time.Millisecond)
	}
	usual := question{Fields: fields{"command": "solve", "formula": "x^2 = 4"}}
	start(2)
	assert.Contains(t, ask(t, server, "formula", usual).HTML, "<math")
	drop()
	posts.Wait()
	awaitNoWork(t)
}

func TestOnlySoManyWorkAtOnce(t *testing.T) {
	k, release := newWorkers(Options{Limit: time.Hour}), make(chan struct{})
	handler := k.handler(func(context.Context, []byte) (reply, error) { <-release; return reply{}, nil })
	statuses := make(chan int)
	for range maxAdmitted + 10 {
		go func() {
			response := httptest.NewRecorder()
			handler(response, httptest.NewRequest("POST", "/", nil))
			statuses <- response.Code
		}()
	}
	for range maxAdmitted + 10 - cap(k.working) {
		assert.Equal(t, http.StatusServiceUnavailable, <-statuses)
	}
	close(release)
	for range cap(k.working) {
		assert.Equal(t, http.StatusOK, <-statuses)
	}
}

func TestWorkThatPanicsOrDoesNotStop(t *testing.T) {
	var log bytes.Buffer
	k, release := newWorkers(Options{Limit: time.Millisecond, Log: &log}), make(chan struct{})
	defer close(release)
	serve := func(answer answerer) string {
		response := httptest.NewRecorder()
		k.handler(answer)(response, httptest.NewRequest("POST", "/", nil))
		return fmt.Sprint(response.Code, " ", response.Body)
	}
	assert.Regexp(t, "^500 .*a fault of its own", serve(func(context.Context, []byte) (reply, error) { panic("oops") }))
	assert.Contains(t, log.String(), "oops")
	assert.Regexp(t, "^200 .*the time limit of 1ms", serve(func(context.Context, []byte) (reply, error) { <-release; return reply{}, nil }))
	assert.Len(t, k.working, 1, "it keeps its place")
}
