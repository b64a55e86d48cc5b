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
	s.sender.fold(&s.Heading)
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
		anyFits(r.vendor, s.sender.vendor) &&
		anyFits(r.product, s.sender.product) &&
		anyFits(r.appName, s.sender.appName) &&
		!slices.ContainsFunc(r.has, func(key Key) bool { return !s.Fields.Has(key) }) &&
		(!r.knownID || c.knowsID(s))
}

// sender is the names that rules look at, folded once for all of them.
type sender struct {
	vendor, product, appName []byte
}

func (s *sender) fold(h *Heading) {
	s.vendor = appendFolded(s.vendor[:0], h.Vendor)
	s.product = appendFolded(s.product[:0], h.Product)
	s.appName = appendFolded(s.appName[:0], h.AppName)
}

// anyFits reports whether a name fits one of the wildcards, if there are any.
func anyFits(wildcards []wildcard, folded []byte) bool {
	return len(wildcards) == 0 ||
		len(folded) > 0 && slices.ContainsFunc(wildcards, func(w wildcard) bool { return w.fits(folded) })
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
