package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/tusi/tusi/cmd/tusi/internal/page"
	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/writeup"
)

func init() { register(newServeCommand) }

const (
	// The port is fixed, so that a link to the page works the next time too.
	loopback, usualPort = "127.0.0.1", "8135"

	usualLimit = 20 * time.Second // on one question
)

func newServeCommand() *cobra.Command {
	var address string
	var isWorker bool
	cmd := &cobra.Command{
		Use:   "serve [--addr HOST:PORT]",
		Short: "Do all this in a web browser",
		Long: fmt.Sprintf(`Serve prints the address of a page on this machine, and answers it until Ctrl-C.
There you can solve, factor, divide, prove and classify, move a parameter with a
slider, edit a derivation and check a document. It needs no network.

It listens on %s:%s, or on a free port if that one is taken. With a host
such as 0.0.0.0 in --addr, other machines can use it too, with no password.

--timeout limits each question, and is %v unless given.`, loopback, usualPort, usualLimit),
		Example: `  tusi serve
  tusi serve --addr 127.0.0.1:8080 --timeout 2m`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return usagef("serve takes no file or formula: open those in its page, and give an address with --addr")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, _ []string) error {
			if isWorker {
				return page.Work(cmd.Context(), cmd.InOrStdin(), cmd.OutOrStdout())
			}
			return serve(cmd, address)
		},
	}
	cmd.Flags().StringVar(&address, "addr", "", "listen on `HOST:PORT`; port 0 is any free one")
	cmd.Flags().BoolVar(&isWorker, "worker", false, "be one of the processes that a server starts")
	cobra.CheckErr(cmd.Flags().MarkHidden("worker"))
	return cmd
}

func serve(cmd *cobra.Command, address string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	listener, host, err := listen(address)
	if err != nil {
		return err
	}
	defer listener.Close()
	if err := announce(cmd, host, listener.Addr().(*net.TCPAddr)); err != nil {
		return err
	}
	limit := cmp.Or(timeoutOf(cmd), usualLimit)
	handler := page.New(page.Options{Host: host, Limit: limit, Worker: func() *exec.Cmd {
		worker := exec.Command(self, "serve", "--worker")
		worker.Stderr = cmd.ErrOrStderr()
		return worker
	}})
	defer handler.Close()
	const transfer = 30 * time.Second // for a request or a reply to arrive
	server := http.Server{
		Handler:     handler,
		ErrorLog:    log.New(cmd.ErrOrStderr(), "tusi: ", 0),
		ReadTimeout: transfer, WriteTimeout: transfer + limit + transfer, MaxHeaderBytes: 64 << 10,
	}
	defer server.Close()
	defer context.AfterFunc(cmd.Context(), func() { server.Close() })()
	err = server.Serve(listener)
	return cmp.Or(cmd.Context().Err(), err)
}

// listen takes an address, or just its host or its port. It also returns the host.
func listen(address string) (listener net.Listener, host string, err error) {
	host, port, err := net.SplitHostPort(address)
	if _, notNumber := strconv.Atoi(address); notNumber == nil {
		host, port = "", address
	} else if err != nil {
		host = strings.Trim(address, "[]")
	}
	if _, err := strconv.ParseUint(cmp.Or(port, "0"), 10, 16); err != nil || strings.Contains(host, "/") {
		return nil, "", usagef("--addr takes HOST:PORT, such as %s:8080, with a port up to 65535, not %q", loopback, address)
	}
	host = cmp.Or(host, loopback)
	listener, err = net.Listen("tcp", net.JoinHostPort(host, cmp.Or(port, usualPort)))
	if err != nil && port == "" {
		listener, err = net.Listen("tcp", net.JoinHostPort(host, "0"))
	}
	if cause, ok := errors.AsType[*net.OpError](err); ok {
		err = fmt.Errorf("cannot listen on %s: %w", cmp.Or(address, host), cause.Err)
	}
	return listener, host, err
}

// announce prints where the page is.
func announce(cmd *cobra.Command, host string, at *net.TCPAddr) error {
	out, err := openOutput(cmd)
	if err != nil {
		return err
	}
	defer out.close()
	if at.IP.IsUnspecified() {
		host = loopback
	}
	url := "http://" + net.JoinHostPort(host, strconv.Itoa(at.Port)) + "/"
	switch out.format {
	case render.Text:
		fmt.Fprintf(out, "tusi is serving at %s\nOpen that address in a browser. Ctrl-C stops it.\n", url)
	case render.JSON:
		fmt.Fprintf(out, "{\"url\": %q}\n", url)
	default:
		err = out.emit(writeup.Derivation{Blocks: []writeup.Block{writeup.Paragraph{writeup.Link{Text: writeup.Words(url), To: url}}}})
	}
	if err == nil {
		err = out.commit(cmd.Context())
	}
	if err == nil && !at.IP.IsLoopback() {
		out.warn("other machines can reach this page, and it asks for no password")
	}
	return err
}
