package jobs_test

import (
	"errors"
	"io"
	"slices"
	"testing"
	"time"

	"hanoi/internal/app/jobs"
)

func TestTheNewestJobRunsFirstAndReplacesItsKind(t *testing.T) {
	var q jobs.Queue
	var finished []string
	trouble := errors.New("trouble")
	for i, title := range []string{"replaced", "search", "file"} {
		q.Start(jobs.Job{
			Kind: []jobs.Kind{jobs.PlanSearch, jobs.PlanSearch, jobs.FileWork}[i], Title: title,
			Work: slices.Values([]float64{0.5}), Finish: func() error { finished = append(finished, title); return trouble },
		})
	}
	failures := 0
	for _, running := q.Newest(); running; _, running = q.Newest() {
		if errors.Is(q.Work(0), trouble) {
			failures++
		}
	}
	if !slices.Equal(finished, []string{"file", "search"}) || failures != 2 {
		t.Errorf("finished %q with %d errors", finished, failures)
	}
}

func TestAJobThatEndsLateInItsSliceFinishesInTheNextFrame(t *testing.T) {
	var q jobs.Queue
	finished := 0
	q.Start(jobs.Job{
		Work:    func(func(float64) bool) { time.Sleep(10 * time.Millisecond) },
		Finish:  func() error { finished++; return nil },
		Abandon: func() { t.Error("it was abandoned") },
	})
	for frame, want := range []int{0, 1, 1} {
		if err := q.Work(0); err != nil || finished != want || q.Running(jobs.PlanSearch) != (want == 0) {
			t.Errorf("after frame %d it has finished %d times (%v)", frame, finished, err)
		}
	}
}

func TestACancelBeforeTheFinishAbandonsTheJob(t *testing.T) {
	var q jobs.Queue
	abandoned := 0
	q.Start(jobs.Job{
		Work:    func(func(float64) bool) { time.Sleep(10 * time.Millisecond) },
		Finish:  func() error { return errors.New("finished") },
		Abandon: func() { abandoned++ },
	})
	first := q.Work(0)
	if q.Cancel(jobs.PlanSearch); errors.Join(first, q.Work(0)) != nil || abandoned != 1 {
		t.Errorf("it was abandoned %d times, or finished", abandoned)
	}
}

func TestCancellingEndsPacedWorkWithoutFinishingIt(t *testing.T) {
	var q jobs.Queue
	var ended error
	q.Start(jobs.Job{
		Work: func(yield func(float64) bool) {
			pace := jobs.NewPace(yield)
			for ended == nil {
				_, ended = io.Copy(pace.Lines(io.Discard, 2), pace.Reader([]byte("one line\n")))
			}
			// Work that goes on after a cancel must not yield again, which would panic.
			ended = pace.Pause()
		},
		Finish: func() error { return errors.New("finished") },
	})
	if err := q.Work(0); err != nil || !q.Running(jobs.PlanSearch) {
		t.Fatalf("endless work ended: %v", err)
	}
	if q.Cancel(jobs.PlanSearch); !errors.Is(ended, jobs.ErrCancelled) || q.Work(0) != nil {
		t.Errorf("the work ended with %v", ended)
	}
}
