package wire

// Category is one row of the protocol's table of categories.
type Category struct {
	Name      string
	Status    int
	Code      string
	Message   string
	Retryable bool
	// Pip is the category that Pip.Services is sent.
	Pip      string
	GRPC     int
	GRPCName string
	// FromGRPC marks the category that its gRPC code alone is read as.
	FromGRPC     bool
	FromStatuses []int
}

var byName, byStatus = indexCategories()

func indexCategories() (map[string]*Category, map[int]*Category) {
	names, statuses := map[string]*Category{}, map[int]*Category{}
	for _, category := range categories {
		names[category.Name] = category
		for _, status := range category.FromStatuses {
			statuses[status] = category
		}
	}
	return names, statuses
}

// ClosestCategory is the category of that name, else the one that the HTTP status stands for, else Unknown.
func ClosestCategory(name string, status int) *Category {
	if category := byName[name]; category != nil {
		return category
	}
	if category := byStatus[status]; category != nil {
		return category
	}
	if status >= 400 && status < 500 {
		return byName["BadRequest"]
	}
	return byName["Unknown"]
}

// CategoryOfGRPC is the category that a gRPC code is read as, given by its number or its name. It is nil for any other.
func CategoryOfGRPC(number int, name string) *Category {
	for _, category := range categories {
		if category.FromGRPC && (category.GRPC == number || category.GRPCName == name) {
			return category
		}
	}
	return nil
}

// IsErrorStatus reports whether a description may have that HTTP status.
func IsErrorStatus(status int) bool {
	return status >= 400 && status < 600
}
