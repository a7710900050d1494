package engine

import "iter"

// A Set is a set of times of one day. Its runs are sorted and do not overlap,
// and times a millisecond apart always share a run, so each run with a Stride
// of 1 is a whole unbroken stretch. A Set is never changed once built.
type Set []Run

// First returns the earliest time of a set that is not empty.
func (s Set) First() int32 { return s[0].First }

// Last returns the latest time of a set that is not empty.
func (s Set) Last() int32 { return s[len(s)-1].Last }

// Count returns the number of times in s.
func (s Set) Count() int {
	n := 0
	for _, r := range s {
		n += r.Count()
	}
	return n
}

// Ceil returns the first time of s that is not before t.
func (s Set) Ceil(t int32) (int32, bool) {
	if s = s.reaching(t); len(s) == 0 {
		return 0, false
	}
	return s[0].from(t).First, true
}

// All yields each time of s, in order.
func (s Set) All() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for _, r := range s {
			for t := r.First; t <= r.Last; t += r.Stride {
				if !yield(t) {
					return
				}
			}
		}
	}
}

// Stretches yields the first and last time of each stretch of s in which the
// times follow each other unit apart.
func (s Set) Stretches(unit int32) iter.Seq2[int32, int32] {
	return func(yield func(first, last int32) bool) {
		for _, r := range s {
			if r.Stride == unit {
				if !yield(r.First, r.Last) {
					return
				}
				continue
			}
			for t := r.First; t <= r.Last; t += r.Stride {
				if !yield(t, t) {
					return
				}
			}
		}
	}
}

// reaching drops the runs that end before t. It gallops, so it costs by the
// logarithm of the number dropped.
func (s Set) reaching(t int32) Set {
	for len(s) > 0 && s[0].Last < t {
		n := 1
		for 2*n <= len(s) && s[2*n-1].Last < t {
			n *= 2
		}
		s = s[n:]
	}
	return s
}

// spans reports whether s is one unbroken stretch that holds all of u.
func (s Set) spans(u Set) bool {
	return len(s) == 1 && s[0].Stride == 1 && s[0].First <= u.First() && u.Last() <= s[0].Last
}
