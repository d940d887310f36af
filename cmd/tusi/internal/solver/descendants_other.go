//go:build !linux

package solver

// Only Linux lets a process adopt those of its descendants that have left their group.
type descendants struct{}

func watchDescendants() descendants { return descendants{} }

func (descendants) kill() {}
