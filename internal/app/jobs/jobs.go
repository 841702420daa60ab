// Package jobs does long work a slice at a time, because in a browser nothing
// else runs until it yields.
package jobs

import (
	"iter"
	"slices"
	"time"
)

// A Kind is a purpose of work. Only one job of each kind runs at a time.
type Kind int

// The kinds.
const (
	PlanSearch Kind = iota
	HintSearch
	FileWork
)

// A Job is a piece of long work.
type Job struct {
	Kind Kind
	// Title is an English text that phrase.Source has marked.
	Title string
	// Work yields its progress often, and returns as soon as yield reports that
	// the job was cancelled.
	Work iter.Seq[float64]
	// Finish runs on completion, outside the coroutine, and not after a cancel.
	Finish func() error
	// Abandon, if set, runs in its place when a cancel comes just after Work has ended.
	Abandon func()
}

// A Status is how far a job has come, from 0 to 1.
type Status struct {
	Kind     Kind
	Title    string
	Progress float64
}

type started struct {
	Status
	resume  func() (float64, bool)
	stop    func()
	finish  func() error
	abandon func()
	// begun: it has had a slice. ended: only finish is left.
	begun, ended bool
}

// A Queue holds the jobs in progress, and works on the newest.
type Queue struct {
	jobs    []*started
	changes int
	garbage garbage
}

// Start begins a job, in place of any other of its kind.
func (q *Queue) Start(job Job) {
	q.Cancel(job.Kind)
	j := &started{Status: Status{Kind: job.Kind, Title: job.Title}, finish: job.Finish, abandon: job.Abandon}
	j.resume, j.stop = iter.Pull(job.Work)
	q.jobs = append(q.jobs, j)
}

func (q *Queue) index(kind Kind) int {
	return slices.IndexFunc(q.jobs, func(j *started) bool { return j.Kind == kind })
}

// Cancel gives up the job of a kind, if there is one.
func (q *Queue) Cancel(kind Kind) {
	if i := q.index(kind); i >= 0 {
		j := q.jobs[i]
		if j.stop(); j.ended && j.abandon != nil {
			j.abandon()
		}
		q.jobs = slices.Delete(q.jobs, i, i+1)
		q.changes++
	}
}

// Running reports whether there is a job of a kind.
func (q *Queue) Running(kind Kind) bool { return q.index(kind) >= 0 }

// Newest is the job that is being worked on.
func (q *Queue) Newest() (Status, bool) {
	if len(q.jobs) == 0 {
		return Status{}, false
	}
	return q.jobs[len(q.jobs)-1].Status, true
}

// Changes grows whenever a job advances or ends.
func (q *Queue) Changes() int { return q.changes }

// Work gives the newest job a share of the frame, and returns its error if it
// ends with one. Slow frames give it more, so that it ends in reasonable time on
// any machine. Its first and last frames have much to draw, so they give it less.
func (q *Queue) Work(frame time.Duration) error {
	const least, most = 8 * time.Millisecond, 20 * time.Millisecond
	if len(q.jobs) == 0 {
		return nil
	}
	j := q.jobs[len(q.jobs)-1]
	q.changes++
	var took time.Duration
	switch {
	case !j.begun:
		j.begun, took = true, j.work(least)
	case !j.ended && !q.garbage.collectIfDue():
		took = j.work(min(max(frame*2/3, least), most))
	}
	if !j.ended || took > least {
		return nil
	}
	q.jobs = slices.Delete(q.jobs, len(q.jobs)-1, len(q.jobs))
	return j.finish()
}

// work reports how long it took.
func (j *started) work(share time.Duration) time.Duration {
	began := time.Now()
	for !j.ended && time.Since(began) < share {
		if progress, running := j.resume(); running {
			j.Progress = progress
		} else {
			j.ended = true
		}
	}
	return time.Since(began)
}
