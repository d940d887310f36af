package page

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tusi/tusi/derive/render"
)

func (f fields) encoded() string {
	values := url.Values{}
	for name, value := range f {
		values.Set(name, value)
	}
	return values.Encode()
}

func (q question) body() []byte {
	body, _ := json.Marshal(q)
	return body
}

// ask has a question answered in this process.
func ask(t *testing.T, task string, q question) (r reply) {
	t.Helper()
	result := job{task, q.body(), time.Minute}.do(t.Context())
	require.NoError(t, json.Unmarshal(result.JSON, &r))
	require.Equal(t, http.StatusOK, result.Status, r.Problem)
	return r
}

func TestEachExampleHasAnAnswerAndItsDownloads(t *testing.T) {
	isMeantToFail := map[string]bool{"A false claim": true, "A false step": true, "Homework in Markdown": true, "Notes in LaTeX": true}
	for _, example := range newCatalog().Examples {
		example.Fields["steps"] = "on"
		r := ask(t, example.Tab, question{Fields: example.Fields})
		require.Nil(t, r.Problem, example.Title)
		assert.Contains(t, r.HTML, "<math", example.Title)
		assert.Equal(t, isMeantToFail[example.Title], r.Status.Tone == bad, example.Title)
		for format, extension := range extensions {
			if saved := ask(t, example.Tab, question{example.Fields, format}); example.Title == "A false step" {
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
		{"formula", fields{"command": "solve", "formula": "2+2"}, "this is a number", "command=simplify&formula=2%2B2&steps="},
		{"formula", fields{"command": "solve", "formula": "x = 1", "digits": "many"}, `"Digits" takes a whole number`, ""},
		{"formula", fields{"command": "classify", "formula": "x^n = t"}, `"Assume" is missing`, "assume=n+%3E%3D+2&command=classify&formula=x%5En+%3D+t&param=t&steps="},
		{"formula", fields{"command": "classify", "formula": "a b + c"}, `"Parameters" is missing`, "command=classify&formula=a+b+%2B+c&param=b%2C+c&steps="},
		{"family", fields{"formula": "x^2 + p x + q"}, "a slider moves one parameter", "command=classify&formula=x%5E2+%2B+p+x+%2B+q&marks=&param="},
		{"formula", fields{"command": "divide", "formula": "x^3", "at": "2, (3"}, "column", ""},
		{"family", fields{"formula": "x^2 = t", "marks": "0, (1"}, "in the mark", ""},
		{"family", fields{"formula": "x^2 = 2"}, "no parameter", "command=solve&formula=x%5E2+%3D+2&steps="},
		{"family", fields{"formula": "x^2 = t", "value": "1/0"}, "at this value", ""},
		{"derivation", fields{"text": "%PDF-1.7"}, "not text", ""},
		{"document", fields{"text": "{", "kind": ".ipynb"}, "notebook", ""},
	} {
		r := ask(t, c.task, question{Fields: c.fields})
		require.NotNil(t, r.Problem, c.fields)
		assert.Contains(t, r.Problem.Message, c.message)
		assert.NotContains(t, r.Problem.Message, "--")
		if c.next != "" && assert.NotNil(t, r.Next, c.fields) {
			assert.Equal(t, c.next, r.Next.Fields.encoded())
		}
	}
}

func TestSilenceIsNoPass(t *testing.T) {
	for text, expected := range map[string]status{
		"My homework: (x+1)^2 = x^2+1 so done.": {doubtful, "Nothing could be checked"},
		"$1 + 1 = 2$ and $\\det A = 1$":         {neutral, "No slip found: 1 verified, 1 not checked"},
	} {
		r := ask(t, "document", question{Fields: fields{"text": text}})
		assert.Equal(t, expected, r.Status)
		assert.Equal(t, expected.Tone == neutral, slices.Contains(r.Downloads, render.Coq))
	}
}

func TestAStrayNULIsNoBinaryFile(t *testing.T) {
	assert.Equal(t, "x = 1\n", decode([]byte("x \x00= 1\r\n\x00\x00\x00")).File.Text)
	var word bytes.Buffer // a .docx is such an archive
	archive := zip.NewWriter(&word)
	require.NoError(t, archive.AddFS(exampleFiles))
	require.NoError(t, archive.Close())
	assert.NotNil(t, decode(word.Bytes()).Problem)
}

func TestADocumentCannotReadAFile(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	for _, name := range []string{"private.tex", "private.sty", "private.md", "document.tex"} {
		require.NoError(t, os.WriteFile(name, []byte(`\newcommand{\secret}{31337} $31337 + 1 = 31338$`), 0o666))
	}
	for _, name := range []string{"private", "private.tex", "private.md", filepath.ToSlash(filepath.Join(dir, "private.tex"))} {
		text := strings.ReplaceAll(`\usepackage{@} \input{@} \input @ \include{@} \import{./}{@} \subfile{@} $\input{@}$ $\secret = 1$`+"\n\n![a](@) {{< include @ >}}", "@", name)
		for _, task := range []string{"document", "derivation"} {
			for _, kind := range []string{"", ".tex", ".md", "/../private.tex"} {
				for _, format := range []render.Format{"", render.LaTeX} {
					r := ask(t, task, question{fields{"text": text, "kind": kind}, format})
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
		page := New(Options{Host: c.listening, Limit: time.Minute, Worker: workerThat("works")})
		t.Cleanup(page.Close)
		for _, route := range [][2]string{{"GET", "/"}, {"POST", "/api/read"}} {
			request, response := httptest.NewRequest(route[0], route[1], strings.NewReader("{}")), httptest.NewRecorder()
			if request.Host = c.host; c.origin != "" {
				request.Header.Set("Origin", c.origin)
			}
			page.ServeHTTP(response, request)
			assert.Equal(t, map[bool]int{true: http.StatusOK, false: http.StatusForbidden}[c.answered], response.Code, c)
			assert.Contains(t, response.Header().Get("Content-Security-Policy"), "script-src 'self';")
		}
	}
}

func TestLongAnswersAreCut(t *testing.T) {
	long := question{Fields: fields{"text": strings.Repeat("Some words & more.\n\n", maxShown/25)}}
	r := ask(t, "derivation", long)
	assert.Empty(t, r.HTML)
	assert.Contains(t, r.Notes[len(r.Notes)-1].Message, "too long to show")

	r = ask(t, "document", question{Fields: fields{"text": strings.Repeat("1 + 1 = 3\n", maxNotes+5)}})
	assert.Equal(t, "5 more are not listed here.", r.Notes[maxNotes].Message)
}
