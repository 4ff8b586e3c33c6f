package graph

// A minHeap is a binary heap of vertices, nearest first. container/heap would allocate for each.
type minHeap[T int64 | float64] []heapEntry[T]

type heapEntry[T int64 | float64] struct {
	distance T
	vertex   int32
}

// push adds a vertex. One that is in the heap already is then in it twice.
func (h *minHeap[T]) push(distance T, vertex int32) {
	hole := len(*h)
	heap := append(*h, heapEntry[T]{})
	for hole > 0 {
		parent := (hole - 1) / 2
		if heap[parent].distance <= distance {
			break
		}
		heap[hole] = heap[parent]
		hole = parent
	}
	heap[hole] = heapEntry[T]{distance: distance, vertex: vertex}
	*h = heap
}

// pop removes the nearest vertex.
func (h *minHeap[T]) pop() (distance T, vertex int32) {
	heap := *h
	size := len(heap) - 1
	nearest, last := heap[0], heap[size]
	hole := 0
	for child := 1; child < size; child = 2*hole + 1 {
		if child+1 < size && heap[child+1].distance < heap[child].distance {
			child++
		}
		if heap[child].distance >= last.distance {
			break
		}
		heap[hole] = heap[child]
		hole = child
	}
	heap[hole] = last
	*h = heap[:size]
	return nearest.distance, nearest.vertex
}
