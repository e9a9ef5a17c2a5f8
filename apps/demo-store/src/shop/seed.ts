export const SCHEMA = `
  CREATE TABLE customers (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    role TEXT NOT NULL
  ) STRICT;
  CREATE TABLE products (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    edition TEXT NOT NULL,
    priceCents INTEGER NOT NULL,
    listPriceCents INTEGER NOT NULL,
    stock INTEGER NOT NULL CHECK (stock >= 0)
  ) STRICT;
  CREATE TABLE cartLines (
    cartId TEXT NOT NULL,
    productId TEXT NOT NULL REFERENCES products,
    quantity INTEGER NOT NULL CHECK (quantity > 0),
    PRIMARY KEY (cartId, productId)
  ) STRICT;
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY,
    customerId TEXT NOT NULL REFERENCES customers,
    shippingCents INTEGER NOT NULL,
    cancelledAt TEXT
  ) STRICT;
  CREATE TABLE orderLines (
    orderId INTEGER NOT NULL REFERENCES orders,
    productId TEXT NOT NULL REFERENCES products,
    quantity INTEGER NOT NULL,
    priceCents INTEGER NOT NULL
  ) STRICT;
`

export const SAMPLE_DATA = `
  INSERT INTO customers VALUES
    ('new', 'New customer', 'customer'),
    ('returning', 'Returning customer', 'customer'),
    ('staff', 'Staff', 'staff');
  INSERT INTO products VALUES
    ('kettle', 'Gooseneck kettle', 'regular', 5000, 5000, 12),
    ('grinder', 'Hand grinder', 'regular', 6400, 7900, 3),
    ('dripper', 'Ceramic dripper', 'regular', 2499, 2499, 30),
    ('beans', 'Winter blend beans', 'seasonal', 1450, 1450, 40),
    ('mug', 'Stoneware mug', 'numbered', 1800, 1800, 20),
    ('scale', 'Brewing scale', 'regular', 3900, 4500, 0);
  INSERT INTO orders (id, customerId, shippingCents) VALUES
    (1001, 'returning', 795),
    (1002, 'returning', 795),
    (1003, 'returning', 1995),
    (1004, 'returning', 795),
    (1005, 'staff', 795);
  INSERT INTO orderLines VALUES
    (1001, 'kettle', 1, 5000),
    (1001, 'dripper', 1, 2499),
    (1002, 'scale', 1, 4500),
    (1003, 'beans', 2, 1450),
    (1004, 'mug', 2, 1800),
    (1005, 'beans', 1, 1450);
`
