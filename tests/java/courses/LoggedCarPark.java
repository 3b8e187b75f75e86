// A car park as an IDE generates it: loggers in every catch block, getters, and unused imports.
// racevm run => clean
package carpark;

import java.awt.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The shared resource. */
class Aparcamiento {
    private static final Logger LOG = Logger.getLogger(Aparcamiento.class.getName());
    private final boolean[] plazas;
    private final Semaphore libres;
    private final HashMap<String, ArrayList<Integer>> visitas = new HashMap<>();

    public Aparcamiento(int tamaño) {
        this.plazas = new boolean[tamaño];
        this.libres = new Semaphore(tamaño, true);
    }

    public int entrar(String tipo, int número) throws InterruptedException {
        libres.acquire();
        synchronized (this) {
            int i = 0;
            while (plazas[i]) {
                i++;
            }
            plazas[i] = true;
            visitas.computeIfAbsent(tipo, k -> new ArrayList<>()).add(número);
            LOG.log(Level.FINE, "{0} en la plaza {1}", new Object[]{tipo, i});
            return i;
        }
    }

    public void salir(int plaza) {
        synchronized (this) {
            plazas[plaza] = false;
        }
        libres.release();
    }

    public HashMap<String, ArrayList<Integer>> getVisitas() {
        return visitas;
    }

    public int getLibres() {
        return libres.availablePermits();
    }
}

class Coche implements Runnable {
    private final Aparcamiento aparcamiento;
    private final int número;

    Coche(Aparcamiento aparcamiento, int número) {
        this.aparcamiento = aparcamiento;
        this.número = número;
    }

    @Override
    public void run() {
        try {
            int plaza = aparcamiento.entrar(número % 3 == 0 ? "furgoneta" : "turismo", número);
            Thread.sleep((int) (Math.random() * 5) + 1);
            aparcamiento.salir(plaza);
        } catch (InterruptedException ex) {
            Logger.getLogger(Coche.class.getName()).log(Level.SEVERE, null, ex);
        }
    }
}

public class LoggedCarPark {
    /**
     * @param args the command line arguments
     */
    public static void main(String[] args) {
        int n = args.length > 0 ? Integer.valueOf(args[0]) : 10;
        Aparcamiento a = new Aparcamiento(3);
        Thread hilos[] = new Thread[n];
        for (int i = 0; i < n; i++) {
            hilos[i] = new Thread(new Coche(a, i));
            hilos[i].start();
        }
        for (Thread h : hilos) {
            try {
                h.join();
            } catch (InterruptedException ex) {
                Logger.getLogger(LoggedCarPark.class.getName()).log(Level.SEVERE, null, ex);
            }
        }
        Logger.getGlobal().info("cerrado");
        for (String tipo : a.getVisitas().keySet()) {
            Collections.sort(a.getVisitas().get(tipo));
            System.out.println(tipo.toUpperCase() + ": " + a.getVisitas().get(tipo));
        }
        System.out.println("Libres: " + a.getLibres());
        System.exit(0);
    }
}
