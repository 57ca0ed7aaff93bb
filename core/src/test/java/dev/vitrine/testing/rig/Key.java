package dev.vitrine.testing.rig;

import java.awt.event.KeyEvent;

/** The keys that tests press, by the names that a view knows them by. */
public enum Key {
    A(KeyEvent.VK_A),
    D(KeyEvent.VK_D),
    F(KeyEvent.VK_F),
    H(KeyEvent.VK_H),
    O(KeyEvent.VK_O),
    Q(KeyEvent.VK_Q),
    S(KeyEvent.VK_S),
    U(KeyEvent.VK_U),
    W(KeyEvent.VK_W),
    Z(KeyEvent.VK_Z),
    DIGIT1(KeyEvent.VK_1),
    DIGIT5(KeyEvent.VK_5),
    DIGIT9(KeyEvent.VK_9),
    F2(KeyEvent.VK_F2),
    F4(KeyEvent.VK_F4),
    F5(KeyEvent.VK_F5),
    DOWN(KeyEvent.VK_DOWN),
    ESCAPE(KeyEvent.VK_ESCAPE),
    PAGE_UP(KeyEvent.VK_PAGE_UP),
    SHIFT(KeyEvent.VK_SHIFT),
    SPACE(KeyEvent.VK_SPACE),
    UP(KeyEvent.VK_UP);

    final int awtCode;

    Key(int awtCode) {
        this.awtCode = awtCode;
    }
}
