package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/proofs"
)

// coq says "proved" only if coqc accepts a script that ends with the claim.
func coq(ctx context.Context, p problem) string {
	if err := checkInCoq(ctx, p); err != nil {
		return err.Error()
	}
	return "proved"
}

func checkInCoq(ctx context.Context, p problem) error {
	result, err := proofs.Prove(ctx, p.claim, p.assume...)
	if err != nil {
		return err
	} else if result.Verdict != proofs.Proved {
		return fmt.Errorf("%s", result.Verdict)
	}
	summary, err := result.Summary(ctx)
	if err != nil {
		return err
	}
	var script bytes.Buffer
	if err := render.WriteContext(ctx, &script, summary, render.Options{Format: render.Coq}); err != nil {
		return err
	}
	if !bytes.Contains(script.Bytes(), []byte("\nTheorem claim :")) {
		return errors.New("not exported")
	}
	dir, err := os.MkdirTemp("", "problems")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	file := filepath.Join(dir, "claim.v")
	if err := os.WriteFile(file, script.Bytes(), 0o600); err != nil {
		return err
	}
	if out, err := exec.CommandContext(ctx, "coqc", "-q", file).CombinedOutput(); err != nil {
		return fmt.Errorf("coqc: %w: %.200s", err, out)
	}
	return nil
}
