package engine

import "testing"

func TestEachLineOfTheTableIsComplete(t *testing.T) {
	taken := map[string]bool{"": true, Auto: true}
	for _, a := range algorithms {
		if taken[a.name] {
			t.Errorf("the name %q is not free", a.name)
		}
		taken[a.name] = true
		if a.solve == nil {
			t.Errorf("%s has no solver", a.name)
		}
		if a.autoOnly && a.role == noRole {
			t.Errorf("%s can neither be named nor chosen by auto", a.name)
		}
	}
}
