package rules

// outsideTypes returns the rule types that rest on outside data.
func outsideTypes() map[string]Type { return map[string]Type{} }
