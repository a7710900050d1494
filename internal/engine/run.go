package engine

// A Run is the times from First to Last, both included, that lie Stride apart.
// Times are milliseconds since 00:00. A run of one time has a Stride of 1.
type Run struct{ First, Last, Stride int32 }

var noRun = Run{First: 1, Last: 0, Stride: 1}

func (r Run) empty() bool { return r.First > r.Last }

// Count returns the number of times in r.
func (r Run) Count() int { return int((r.Last-r.First)/r.Stride) + 1 }

// ceil returns the first time on r's stride that is not before t, given t > r.First.
func (r Run) ceil(t int32) int32 {
	if r.Stride == 1 {
		return t
	}
	return t + r.Stride - 1 - (t-r.First-1)%r.Stride
}

// floor returns the last time on r's stride that is not after t, given t >= r.First.
func (r Run) floor(t int32) int32 {
	if r.Stride == 1 {
		return t
	}
	return t - (t-r.First)%r.Stride
}

// from returns the part of r from t on.
func (r Run) from(t int32) Run {
	if t > r.First {
		r.First = r.ceil(t)
	}
	return r
}

// through returns the part of r up to and including t.
func (r Run) through(t int32) Run {
	if t < r.First {
		return noRun
	}
	if t < r.Last {
		r.Last = r.floor(t)
	}
	return r
}

// covers reports whether r holds each time of s up to r.Last, given s.First >= r.First.
func (r Run) covers(s Run) bool {
	return (s.First-r.First)%r.Stride == 0 && (s.First == s.Last || s.Stride%r.Stride == 0)
}

// intersect returns the times that are in both runs.
func (r Run) intersect(s Run) Run {
	switch {
	case s.Stride == 1:
		return r.from(s.First).through(s.Last)
	case r.Stride == 1:
		return s.from(r.First).through(r.Last)
	}
	// Solve r.First + k*r.Stride ≡ s.First (mod s.Stride) for k.
	gcd, inverse := euclid(r.Stride, s.Stride)
	if (s.First-r.First)%gcd != 0 {
		return noRun
	}
	cycle := int64(s.Stride / gcd)
	k := int64((s.First-r.First)/gcd) * int64(inverse) % cycle
	return Multiples(int64(r.First)+k*int64(r.Stride), cycle*int64(r.Stride), max(r.First, s.First), min(r.Last, s.Last))
}

// euclid returns the greatest common divisor of a and b, and an x for which
// a*x ≡ gcd (mod b).
func euclid(a, b int32) (gcd, x int32) {
	x, next := int32(1), int32(0)
	for b != 0 {
		q := a / b
		a, b = b, a-q*b
		x, next = next, x-q*next
	}
	return a, x
}

// Multiples returns the times from first to last, both included, that are a
// multiple of every before or after origin. The run may be empty.
func Multiples(origin, every int64, first, last int32) Run {
	ahead := (origin - int64(first)) % every
	if ahead < 0 {
		ahead += every
	}
	if ahead > int64(last-first) {
		return noRun
	}
	first += int32(ahead)
	if every > int64(last-first) {
		return Run{first, first, 1}
	}
	return Run{first, last - (last-first)%int32(every), int32(every)}
}
