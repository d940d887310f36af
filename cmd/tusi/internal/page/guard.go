package page

// Any site that the user visits can make the browser send requests to this machine. Those
// carry the site's name: as their Origin or, if the site has pointed its own name at this
// machine, as their Host.

import (
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"slices"
	"strings"
)

// policy lets the page load and run only its own files. Formulas have style attributes.
const policy = "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; " +
	"connect-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// guarded passes on only the requests that are meant for a server on this host, and come from its own page.
func guarded(host string, next http.Handler) http.Handler {
	isOwn := ownNames(host)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("Cache-Control", "no-cache")
		origin := r.Header.Get("Origin")
		switch name := (&url.URL{Host: r.Host}).Hostname(); {
		case !isOwn(name):
			refusal(http.StatusForbidden, fmt.Sprintf("this server does not answer to the name %.80q; open the address that tusi serve printed, or give it that name with --addr", name)).send(w)
		case origin != "" && !strings.EqualFold(origin, "http://"+r.Host):
			refusal(http.StatusForbidden, "this server answers only its own page").send(w)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// ownNames returns the test for the names of a server that listens on a host. One that
// listens everywhere has the machine's name, and any numeric address, which no site can take over.
func ownNames(host string) func(name string) bool {
	listening, _ := netip.ParseAddr(host)
	names := []string{"localhost", host}
	if machine, err := os.Hostname(); err == nil && listening.IsUnspecified() {
		names = append(names, machine, machine+".local")
	}
	return func(name string) bool {
		if address, err := netip.ParseAddr(name); err == nil {
			return address.IsLoopback() || address == listening || listening.IsUnspecified()
		}
		return slices.ContainsFunc(names, func(own string) bool { return strings.EqualFold(own, name) })
	}
}
