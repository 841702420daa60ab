package jobs

import "runtime"

// garbage gives a collection a frame of its own. WebAssembly has no second thread
// for one, so left to itself it would add to a job's slice, and come so late that
// it had the whole memory to sweep.
type garbage struct {
	// allocated is the program's total of bytes at the last collection.
	allocated uint64
}

// collectIfDue reports whether it has used this frame's slice.
func (g *garbage) collectIfDue() bool {
	const allowance = 16 << 20
	if runtime.GOARCH != "wasm" {
		return false
	}
	var memory runtime.MemStats
	if runtime.ReadMemStats(&memory); memory.TotalAlloc-g.allocated < allowance {
		return false
	}
	g.allocated = memory.TotalAlloc
	runtime.GC()
	return true
}
