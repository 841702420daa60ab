package wasmjump

import (
	"encoding/binary"
	"slices"
)

// Go lays a function out like this, with the place to go on from in local 0:
//
//	loop
//	  block block block
//	    local.get 0; br_table ...
//	  end; the first part
//	  end; the second part
//	  end; the third part
//	end
//
// A jump is "i32.const place; local.set 0; br" to the loop. While the block before
// that place is still open, a br to that block does the same.

const placeLocal = 0

func directFunction(body []byte) ([]byte, error) {
	in := &reader{rest: body}
	for groups := in.number(); groups > 0 && in.err == nil; groups-- {
		in.number()
		in.byte()
	}
	out := slices.Clone(body[:len(body)-len(in.rest)]) // its locals
	var code []instruction
	for len(in.rest) > 0 {
		code = append(code, in.instruction())
	}
	if in.err != nil {
		return nil, in.err
	}
	if s, found := findSwitch(code); found {
		code = s.direct(code)
	}
	for _, i := range code {
		out = append(out, i.bytes...)
	}
	return out, nil
}

// A dispatch is the switch at the head of a function.
type dispatch struct {
	// loop and table are the indices of those instructions, and blocks counts the ones between.
	loop, table, blocks int
	// partOf gives the part that each place lies in.
	partOf []uint64
}

func findSwitch(code []instruction) (d dispatch, found bool) {
	d.loop = slices.IndexFunc(code, func(i instruction) bool { return i.op == opLoop })
	d.table = slices.IndexFunc(code, func(i instruction) bool { return i.op == opBrTable })
	if d.blocks = d.table - d.loop - 2; d.loop < 0 || d.blocks < 1 || !code[d.table-1].is(opLocalGet, placeLocal) {
		return d, false
	}
	d.partOf = (&reader{rest: code[d.table].bytes[1:]}).table()
	return d, !slices.ContainsFunc(code[d.loop+1:d.table-1], func(i instruction) bool { return i.op != opBlock })
}

func (d dispatch) direct(code []instruction) []instruction {
	out := slices.Clone(code[:d.table+1])
	// depth counts the open blocks within the loop, and open the switch's own.
	depth, open, loops := d.blocks, d.blocks, false
	for at := d.table + 1; at < len(code); at++ {
		if label, forwards := d.forwardJump(code[at:], depth, open); forwards {
			last := len(out) - 1
			if at += 2; out[last].op == opIf && code[at+1].op == opEnd {
				// An if that holds only the jump is a br_if.
				out[last], at, depth = branch(opBrIf, label-1), at+1, depth-1
			} else {
				out = append(out, branch(opBr, label))
			}
			continue
		}
		switch i := code[at]; {
		case i.op == opBlock, i.op == opLoop, i.op == opIf:
			depth++
		case i.op == opEnd:
			depth, open = depth-1, min(open, depth-1)
		case i.is(opBr, uint64(depth)), i.is(opBrIf, uint64(depth)), i.op == opBrTable:
			loops = true
		}
		out = append(out, code[at])
	}
	if !loops {
		out[d.loop].bytes = append([]byte{opBlock}, code[d.loop].bytes[1:]...)
	}
	return out
}

// forwardJump is the label that does what the jump at the start of some code does, if there is one.
func (d dispatch) forwardJump(code []instruction, depth, open int) (label int, found bool) {
	if open < 0 || len(code) < 4 || code[0].op != opI32Const || !code[1].is(opLocalSet, placeLocal) || !code[2].is(opBr, uint64(depth)) {
		return 0, false
	}
	part, closed := int(d.partOf[min(code[0].operand, uint64(len(d.partOf)-1))]), d.blocks-open
	return depth - open + part - closed, part >= closed
}

func branch(op byte, label int) instruction {
	return instruction{op, uint64(label), binary.AppendUvarint([]byte{op}, uint64(label))}
}
