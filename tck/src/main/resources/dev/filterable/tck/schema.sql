-- The Filterable inventory, in UTF-8. Text must compare by code point: in PostgreSQL, use the "C" collation.

CREATE TABLE regions (
  id BIGINT PRIMARY KEY,
  uid VARCHAR(36) NOT NULL,
  name VARCHAR(100) NOT NULL,
  slug VARCHAR(100) NOT NULL,
  parent_id BIGINT REFERENCES regions (id)
);

CREATE TABLE sites (
  id BIGINT PRIMARY KEY,
  uid VARCHAR(36) NOT NULL,
  name VARCHAR(100) NOT NULL,
  slug VARCHAR(100) NOT NULL,
  region_id BIGINT REFERENCES regions (id)
);

CREATE TABLE tags (
  id BIGINT PRIMARY KEY,
  uid VARCHAR(36) NOT NULL,
  name VARCHAR(100) NOT NULL,
  slug VARCHAR(100) NOT NULL
);

CREATE TABLE users (
  id BIGINT PRIMARY KEY,
  uid VARCHAR(36) NOT NULL,
  username VARCHAR(100) NOT NULL,
  first_name VARCHAR(100) NOT NULL,
  level VARCHAR(20) NOT NULL,
  password VARCHAR(100) NOT NULL
);

-- interface_count is computed, so it has no column. custom_fields holds JSON.
CREATE TABLE devices (
  id BIGINT PRIMARY KEY,
  uid VARCHAR(36) NOT NULL,
  name VARCHAR(100) NOT NULL,
  description VARCHAR(200),
  status VARCHAR(20) NOT NULL,
  cpu_count INTEGER,
  memory_mb BIGINT NOT NULL,
  price DECIMAL(12, 2),
  retired BOOLEAN,
  installed_on DATE,
  creation_date TIMESTAMP WITH TIME ZONE NOT NULL,
  modification_date TIMESTAMP WITH TIME ZONE NOT NULL,
  site_id BIGINT REFERENCES sites (id),
  custom_fields VARCHAR(1000) NOT NULL
);

CREATE TABLE interfaces (
  id BIGINT PRIMARY KEY,
  uid VARCHAR(36) NOT NULL,
  device_id BIGINT NOT NULL REFERENCES devices (id),
  name VARCHAR(100) NOT NULL,
  speed INTEGER,
  enabled BOOLEAN NOT NULL
);

CREATE TABLE networks (
  id BIGINT PRIMARY KEY,
  uid VARCHAR(36) NOT NULL,
  network VARCHAR(50) NOT NULL,
  name VARCHAR(100),
  ping_before_assign BOOLEAN NOT NULL,
  site_id BIGINT REFERENCES sites (id)
);

CREATE TABLE addresses (
  id BIGINT PRIMARY KEY,
  uid VARCHAR(36) NOT NULL,
  host VARCHAR(50) NOT NULL,
  state VARCHAR(20) NOT NULL,
  device_id BIGINT REFERENCES devices (id)
);

CREATE TABLE device_tags (
  device_id BIGINT NOT NULL REFERENCES devices (id),
  tag_id BIGINT NOT NULL REFERENCES tags (id),
  PRIMARY KEY (device_id, tag_id)
);

CREATE TABLE device_admins (
  device_id BIGINT NOT NULL REFERENCES devices (id),
  user_id BIGINT NOT NULL REFERENCES users (id),
  PRIMARY KEY (device_id, user_id)
);

CREATE TABLE device_auditors (
  device_id BIGINT NOT NULL REFERENCES devices (id),
  user_id BIGINT NOT NULL REFERENCES users (id),
  PRIMARY KEY (device_id, user_id)
);
