//go:generate mdatagen metadata.yaml

// Package auditcatalogprocessor adds the meaning of audit events to their log
// records, from catalogs of the products that sent them.
package auditcatalogprocessor
