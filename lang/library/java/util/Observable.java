package java.util;

/** Tells its observers of changes, the newest observer first. Its monitor guards its state. */
public class Observable {
    private final ArrayList<Observer> observers = new ArrayList<Observer>();
    private boolean changed;

    public Observable() {}

    public synchronized void addObserver(Observer observer) {
        Objects.requireNonNull(observer);
        if (!observers.contains(observer)) observers.add(0, observer);
    }

    public synchronized void deleteObserver(Observer observer) { observers.remove(observer); }

    public synchronized void deleteObservers() { observers.clear(); }

    public synchronized int countObservers() { return observers.size(); }

    protected synchronized void setChanged() { changed = true; }

    protected synchronized void clearChanged() { changed = false; }

    public synchronized boolean hasChanged() { return changed; }

    public void notifyObservers() { notifyObservers(null); }

    public void notifyObservers(Object argument) {
        for (Object observer : takeAudience()) ((Observer) observer).update(this, argument);
    }

    /** The observers are called outside the monitor, so they get a snapshot. */
    private synchronized Object[] takeAudience() {
        if (!changed) return new Object[0];
        clearChanged();
        return observers.toArray();
    }
}
