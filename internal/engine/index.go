package engine

// An index finds the rules that affect an interval. It is a treap ordered by
// the first instant affected. Adding rules leaves it as it was, by copying the
// paths to them. Nil is the empty index.
type index struct {
	rule        *Rule
	priority    uint64
	batch       uint64   // the additions that made this node, and may still change it
	all         Interval // what the rules of this subtree affect
	left, right *index
}

// with returns x with one more rule. Each rule has its own serial number, and
// those that are added together have the same batch.
func (x *index) with(r *Rule, serial, batch uint64) *index {
	if x == nil {
		return &index{rule: r, priority: scramble(serial), batch: batch, all: *r.Affects}
	}
	if x.batch != batch {
		x = new(*x)
		x.batch = batch
	}
	if r.Affects.First < x.rule.Affects.First {
		child := x.left.with(r, serial, batch)
		if x.left = child; child.priority > x.priority {
			x.left = child.right
			child.right = x.measured()
			return child.measured()
		}
	} else {
		child := x.right.with(r, serial, batch)
		if x.right = child; child.priority > x.priority {
			x.right = child.left
			child.left = x.measured()
			return child.measured()
		}
	}
	x.all = x.all.Hull(*r.Affects)
	return x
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
