package errwire

func (c *Catalog) lookUp(code string) *DefinitionV1 {
	c.index.Do(func() {
		c.byCode = make(map[string]*DefinitionV1, len(c.Errors))
		for _, d := range c.Errors {
			c.byCode[d.Code] = d
			for _, alias := range d.Aliases {
				c.byCode[alias] = d
			}
		}
	})
	return c.byCode[code]
}

// declaredIn gives what the catalogs declare for an identity. Without a domain, just one of them must know the code.
func declaredIn(catalogs []*Catalog, domain, code string) (match *DefinitionV1) {
	for _, catalog := range catalogs {
		if catalog == nil || domain != "" && catalog.Domain != domain {
			continue
		}
		switch d := catalog.lookUp(code); {
		case d == nil:
		case domain != "":
			return d
		case match == nil:
			match = d
		case match.Domain != d.Domain:
			return nil
		}
	}
	if domain == standard.Domain {
		return standard.lookUp(code)
	}
	return match
}
