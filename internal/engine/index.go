package engine

// An index finds the rules that affect an interval. It is a treap ordered by
// the first instant affected, which is never changed: adding a rule copies the
// path to it. Nil is the empty index.
type index struct {
	rule        *Rule
	priority    uint64
	all         Interval // what the rules of this subtree affect
	left, right *index
}

// with returns x with one more rule. Each rule has its own serial number.
func (x *index) with(r *Rule, serial uint64) *index {
	if x == nil {
		return &index{rule: r, priority: scramble(serial), all: *r.Affects}
	}
	top := *x
	if r.Affects.First < x.rule.Affects.First {
		child := x.left.with(r, serial)
		if top.left = child; child.priority > top.priority {
			top.left = child.right
			child.right = top.measured()
			return child.measured()
		}
	} else {
		child := x.right.with(r, serial)
		if top.right = child; child.priority > top.priority {
			top.right = child.left
			child.left = top.measured()
			return child.measured()
		}
	}
	return top.measured()
}

func (x *index) measured() *index {
	x.all = x.rule.Affects.Hull(x.left.extent()).Hull(x.right.extent())
	return x
}

func (x *index) extent() Interval {
	if x == nil {
		return Never()
	}
	return x.all
}

// visit calls f for each rule that affects the interval, until f returns false.
func (x *index) visit(q *Query, in Interval, f func(*Rule) bool) bool {
	if x.extent().Intersect(in).Empty() {
		return true
	}
	return q.Spend(2) && x.left.visit(q, in, f) &&
		(x.rule.Affects.Intersect(in).Empty() || f(x.rule)) &&
		x.right.visit(q, in, f)
}

// scramble spreads serial numbers evenly, which keeps the treap shallow while
// the same rules always give the same tree.
func scramble(n uint64) uint64 {
	const golden = 0x9E3779B97F4A7C15
	for range 3 {
		n *= golden
		n ^= n >> 31
	}
	return n
}
