package document_test

import (
	"context"
	"fmt"
	"strings"

	"github.com/tusi/tusi/proofs/document"
)

func ExampleCheck() {
	const notes = `To solve $x^2 + 6x = 7$, complete the square:
\begin{align*}
  x^2 + 6x &= x^2 + 6x + 9 - 9 \\
           &= (x + 3)^2 + 9
\end{align*}`
	for f, err := range document.Check(context.Background(), "notes.tex", strings.NewReader(notes)) {
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(f.Line, f.Status, f.Formula)
		if f.Flagged() {
			fmt.Println(f.Repair)
		}
	}
	// Output:
	// 1 not-identity x^2 + 6x = 7
	// 3 verified x^2 + 6x = x^2 + 6x + 9 - 9
	// 4 wrong x^2 + 6x + 9 - 9 = (x + 3)^2 + 9
	// change (x + 3)^2 + 9 to (x + 3)^2 - 9 on the right
}
