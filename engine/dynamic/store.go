package dynamic

// A storedRow is a row with a number that no other row has had, though another may have had its memory.
type storedRow struct {
	arms   row
	serial int64
}

// A store hands out the memory of rows, and takes it back. Collecting it as garbage would double an edit's time.
type store struct {
	serial int64
	free   [][]row // by their capacity, in grains
}

// grain is the number of arms by which capacities differ.
const grain = 4

// keep returns a copy of a row.
func (s *store) keep(r row) storedRow {
	grains := (len(r) + grain - 1) / grain
	var memory row
	if grains < len(s.free) && len(s.free[grains]) > 0 {
		last := len(s.free[grains]) - 1
		memory = s.free[grains][last]
		s.free[grains] = s.free[grains][:last]
	} else {
		memory = make(row, 0, grains*grain)
	}
	s.serial++
	return storedRow{arms: append(memory, r...), serial: s.serial}
}

// release takes back the rows that a cluster has made. Only the clusters above it share them, and those go with it.
func (s *store) release(c *cluster) {
	for _, r := range c.ownRows {
		grains := cap(r) / grain
		for len(s.free) <= grains {
			s.free = append(s.free, nil)
		}
		if r != nil {
			s.free[grains] = append(s.free[grains], r[:0])
		}
	}
	c.ownRows = [2]row{}
}
