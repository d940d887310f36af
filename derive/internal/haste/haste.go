// Package haste marks the context of a search that is one of very many, as those
// for the steps of a document are. Such a search gives up early.
package haste

import "context"

type key struct{}

// With returns a context in which searches are hasty.
func With(ctx context.Context) context.Context { return context.WithValue(ctx, key{}, true) }

// In reports whether searches are hasty in a context.
func In(ctx context.Context) bool { return ctx.Value(key{}) != nil }
