package catalog

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

//go:embed builtin/*.yaml
var builtinFiles embed.FS

// None stands for no catalog where a name is needed, so no catalog may have it.
const None = "none"

// Builtins returns the names of the built-in catalogs.
func Builtins() []string {
	paths, _ := fs.Glob(builtinFiles, "builtin/*.yaml") // the pattern is valid
	names := make([]string, len(paths))
	for i, p := range paths {
		names[i] = strings.TrimSuffix(path.Base(p), ".yaml")
	}
	return names
}

// Load reads the named built-in catalogs and then the files that the globs
// match. A file that names an earlier catalog amends it. The error lists every
// mistake with its file and line.
func Load(builtins, globs []string) (Set, error) {
	var l loader
	for _, name := range builtins {
		l.loadBuiltin(name)
	}
	builtinCount := len(l.set)
	for _, glob := range globs {
		l.loadGlob(glob)
	}
	if err := errors.Join(l.mistakes...); err != nil {
		return nil, err
	}
	for _, c := range l.set {
		c.compile()
	}
	// Users' own catalogs are tried first, so that they can claim any record.
	return slices.Concat(l.set[builtinCount:], l.set[:builtinCount]), nil
}

type loader struct {
	set      Set
	loaded   []string
	mistakes []error
}

func (l *loader) loadBuiltin(name string) {
	if !slices.Contains(Builtins(), name) {
		l.report(fmt.Errorf("builtin: there is no catalog %q; choose from %s", name, strings.Join(Builtins(), ", ")))
		return
	}
	l.load("built-in catalog "+name, func(string) ([]byte, error) {
		return builtinFiles.ReadFile("builtin/" + name + ".yaml")
	})
}

func (l *loader) loadGlob(glob string) {
	paths, err := filepath.Glob(glob)
	if err != nil {
		l.report(fmt.Errorf("files: %q: %w", glob, err))
	} else if len(paths) == 0 {
		l.report(fmt.Errorf("files: %q matches no file; correct the path or remove it", glob))
	}
	for _, p := range paths {
		l.load(p, os.ReadFile)
	}
}

func (l *loader) load(name string, readFile func(string) ([]byte, error)) {
	if slices.Contains(l.loaded, name) {
		return // two globs match it
	}
	l.loaded = append(l.loaded, name)
	content, err := readFile(name)
	if err != nil {
		l.report(fmt.Errorf("files: %w", err))
		return
	}
	f := file{path: name}
	root, err := f.parse(content)
	if err != nil {
		l.report(err)
		return
	}
	if c := l.catalogFor(root); c != nil {
		c.amend(root, len(l.loaded))
	}
	l.report(f.mistakes...)
}

// catalogFor returns the catalog that a file starts or amends, or nil if the
// file's other keys cannot be trusted to mean what they seem to.
func (l *loader) catalogFor(root value) *Catalog {
	if !root.require("format") || !readable(root) {
		return nil
	}
	name, ok := root.name()
	if !ok {
		return nil
	}
	if name == None {
		root.fail(fmt.Sprintf("the name %q stands for no catalog in metrics; choose another", None))
	}
	i := slices.IndexFunc(l.set, func(c *Catalog) bool { return c.Name == name })
	if i < 0 {
		i, l.set = len(l.set), append(l.set, newCatalog(name))
	}
	return l.set[i]
}

func readable(root value) bool {
	v, _ := root.get("format")
	switch format, err := strconv.Atoi(v.text()); {
	case err != nil || format < 1:
		v.fail(fmt.Sprintf("format %q is not a format number; write format: %d", v.node.Value, Format))
	case format > Format:
		v.fail(fmt.Sprintf("format %d is newer than this collector, which reads up to format %d; upgrade the collector", format, Format))
	default:
		return true
	}
	return false
}

func (l *loader) report(mistakes ...error) {
	l.mistakes = append(l.mistakes, mistakes...)
}
