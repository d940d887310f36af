package main

import (
	"encoding/json"
	"strings"

	"github.com/tusi/tusi/proofs/document"
)

// These types are the part of SARIF 2.1.0 that check writes.
type (
	sarifRun struct {
		Tool        sarifTool         `json:"tool"`
		Invocations []sarifInvocation `json:"invocations"`
		ColumnKind  string            `json:"columnKind"`
		Results     []sarifResult     `json:"results"` // never nil, which would mean that the tool did not run
		Properties  sarifProperties   `json:"properties,omitzero"`
	}
	sarifProperties struct {
		Counts document.Counts `json:"counts"`
	}
	sarifTool struct {
		Driver sarifDriver `json:"driver"`
	}
	sarifDriver struct {
		Name           string      `json:"name"`
		Version        string      `json:"version"`
		InformationURI string      `json:"informationUri"`
		Rules          []sarifRule `json:"rules"`
	}
	sarifRule struct {
		ID                   document.Status    `json:"id"`
		ShortDescription     sarifText          `json:"shortDescription"`
		FullDescription      sarifText          `json:"fullDescription"`
		Help                 sarifText          `json:"help"`
		DefaultConfiguration sarifConfiguration `json:"defaultConfiguration"`
	}
	sarifConfiguration struct {
		Level severity `json:"level"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
	sarifInvocation struct {
		ExecutionSuccessful bool                `json:"executionSuccessful"`
		Notifications       []sarifNotification `json:"toolExecutionNotifications,omitempty"`
	}
	sarifNotification struct {
		Level     severity        `json:"level"`
		Message   sarifText       `json:"message"`
		Locations []sarifLocation `json:"locations,omitempty"`
	}
	sarifResult struct {
		RuleID    document.Status `json:"ruleId"`
		RuleIndex int             `json:"ruleIndex"`
		sarifNotification
	}
	sarifLocation struct {
		PhysicalLocation sarifPhysicalLocation `json:"physicalLocation"`
	}
	sarifPhysicalLocation struct {
		ArtifactLocation sarifArtifact `json:"artifactLocation"`
		Region           sarifRegion   `json:"region,omitzero"`
	}
	sarifArtifact struct {
		URI string `json:"uri"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn,omitempty"`
	}
)

// log returns the text of a log that holds this one run.
func (run sarifRun) log() string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(struct { // strings, numbers and lists always encode
		Schema  string     `json:"$schema"`
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}{"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json", "2.1.0", []sarifRun{run}})
	return text.String()
}

// In a SARIF message {0} is a placeholder and [text](target) is a link, while in
// a formula they are a group and a product.
var sarifEscapes = strings.NewReplacer("{", "{{", "}", "}}", "](", "] (")

func sarifNotificationOf(a annotation) sarifNotification {
	n := sarifNotification{Level: a.severity, Message: sarifText{sarifEscapes.Replace(a.message)}}
	if a.path != "" {
		segments := strings.Split(a.path, "/")
		for i, segment := range segments {
			segments[i] = percentEncoded(segment)
		}
		n.Locations = []sarifLocation{{sarifPhysicalLocation{sarifArtifact{strings.Join(segments, "/")}, sarifRegion{a.line, a.column}}}}
	}
	return n
}
