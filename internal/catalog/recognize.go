package catalog

import "slices"

// Set is the catalogs in use, in the order in which they are tried.
type Set []*Catalog

// Rule recognises a product when all that it states holds.
type Rule struct {
	payload Payload
	vendor  []wildcard
	product []wildcard
	appName []wildcard
	has     []Key
	knownID bool
}

// Recognize returns the catalog of the product that sent the subject, or nil.
func (set Set) Recognize(s *Subject) *Catalog {
	for _, c := range set {
		for i := range c.Rules {
			if c.Rules[i].holds(c, s) {
				return c
			}
		}
	}
	return nil
}

func (r *Rule) holds(c *Catalog, s *Subject) bool {
	return (r.payload == "" || r.payload == s.Payload) &&
		s.fits(r.vendor, s.Vendor) &&
		s.fits(r.product, s.Product) &&
		s.fits(r.appName, s.AppName) &&
		!slices.ContainsFunc(r.has, func(key Key) bool { return !s.Fields.Has(key) }) &&
		(!r.knownID || c.knowsID(s))
}

// fits reports whether text fits one of the wildcards, if there are any.
func (s *Subject) fits(wildcards []wildcard, text string) bool {
	if len(wildcards) == 0 {
		return true
	}
	folded := s.fold(text)
	return text != "" && slices.ContainsFunc(wildcards, func(w wildcard) bool { return w.fits(folded) })
}

// fold returns the folded text, which lasts until the next call.
func (s *Subject) fold(text string) []byte {
	s.folded = appendFolded(s.folded[:0], text)
	return s.folded
}

func (c *Catalog) knowsID(s *Subject) bool {
	if c.findID(s) != nil {
		return true
	}
	found, _ := c.findRange(s)
	return found != nil
}
