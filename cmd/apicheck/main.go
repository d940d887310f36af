// Command apicheck fails if a module's exported API breaks with a release. It
// takes two files that "apidiff -m -w" wrote; .ci/api runs it.
//
// The apidiff command itself calls it a break when a type moves to another
// package and leaves an alias behind, and does not look inside that type. So this
// program uses its library. It reads a moved type as if it were in its old home,
// and compares that home with each package that its types went to.
package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"go/token"
	"go/types"
	"io/fs"
	"log"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/gcexportdata"
)

// movedFrom gives the released package whose types each newer one has taken over.
var movedFrom = map[string]string{
	"derive/writeup": "derive", "derive/solve": "derive", "derive/classify": "derive", "derive/rewrite": "derive",
	"derive/decide": "proofs",
}

// wentElsewhere matches the complaint that a package lacks a whole name. The
// comparison of the modules has seen to it that the old home still has it.
var wentElsewhere = regexp.MustCompile(`^\w+: removed$`)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: apicheck RELEASED CURRENT")
	}
	released, err := read(os.Args[1], nil)
	if err != nil {
		log.Fatal(err)
	}
	current, err := read(os.Args[2], movedFrom)
	if err != nil {
		log.Fatal(err)
	}
	changes := apidiff.ModuleChanges(released, current).Changes
	for to, from := range movedFrom {
		for _, change := range apidiff.Changes(find(released, from), find(current, to)).Changes {
			if !wentElsewhere.MatchString(change.Message) {
				changes = append(changes, change)
			}
		}
	}
	broken := slices.DeleteFunc(changes, func(c apidiff.Change) bool { return c.Compatible })
	for _, change := range broken {
		fmt.Println("incompatible:", change.Message)
	}
	if len(broken) > 0 {
		os.Exit(1)
	}
}

func find(m *apidiff.Module, name string) *types.Package {
	i := slices.IndexFunc(m.Packages, func(p *types.Package) bool { return p.Path() == path.Join(m.Path, name) })
	if i < 0 {
		log.Fatalf("there is no package %s", name)
	}
	return m.Packages[i]
}

// read returns the public packages in a file.
func read(name string, moved map[string]string) (*apidiff.Module, error) {
	archive, err := zip.OpenReader(name)
	if err != nil {
		return nil, err
	}
	defer archive.Close()
	root, err := fs.ReadFile(archive, "module")
	if err != nil {
		return nil, err
	}
	module := &apidiff.Module{Path: string(root)}
	for _, entry := range archive.File {
		pkg, isPackage := strings.CutSuffix(entry.Name, ".x")
		if !isPackage || strings.Contains(pkg+"/", "/internal/") {
			continue
		}
		imports := map[string]*types.Package{}
		data, err := fs.ReadFile(archive, entry.Name)
		if err != nil {
			return nil, err
		}
		p, err := gcexportdata.Read(bytes.NewReader(data), token.NewFileSet(), imports, pkg)
		if err != nil {
			return nil, err
		}
		moveBack(p, imports, module.Path, moved)
		module.Packages = append(module.Packages, p)
	}
	if module.Packages == nil {
		return nil, fmt.Errorf("%s holds no package", name)
	}
	return module, nil
}

// moveBack gives each package that p imports, and that types moved to, the path
// of their old home. If p took types from that home too, it gets to know them by
// name, as the home did.
func moveBack(p *types.Package, imports map[string]*types.Package, module string, moved map[string]string) {
	for to, from := range moved {
		other := imports[path.Join(module, to)]
		if other == nil || other == p {
			continue
		}
		if moved[strings.TrimPrefix(p.Path(), module+"/")] == from {
			for _, name := range other.Scope().Names() {
				p.Scope().Insert(other.Scope().Lookup(name))
			}
		}
		*other = *types.NewPackage(path.Join(module, from), other.Name()) // in place, as its types point to it
	}
}
