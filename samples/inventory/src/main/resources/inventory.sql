-- The sample's tables. FirstLoad puts each database's own types in place of those in braces.

create table if not exists regions (
  id bigint primary key,
  uid uuid not null,
  name {text} not null,
  slug {text} not null,
  parent_id bigint references regions (id));
create index if not exists regions_parent on regions (parent_id);

create table if not exists sites (
  id bigint primary key,
  uid uuid not null,
  name {text} not null,
  slug {text} not null,
  region_id bigint references regions (id));
create index if not exists sites_region on sites (region_id);

create table if not exists tags (
  id bigint primary key,
  uid uuid not null,
  name {text} not null,
  slug {text} not null);

create table if not exists users (
  id bigint primary key,
  uid uuid not null,
  username {text} not null,
  first_name {text} not null,
  level varchar(20) not null,
  password {text} not null);

create table if not exists devices (
  id bigint primary key,
  uid uuid not null,
  name {text} not null,
  description {text},
  status varchar(20) not null,
  cpu_count integer,
  memory_mb integer not null,
  price decimal(38, 2),
  retired boolean,
  installed_on date,
  creation_date {instant} not null,
  modification_date {instant} not null,
  custom_fields {json} not null,
  site_id bigint references sites (id));
create index if not exists devices_site on devices (site_id);

create table if not exists device_tags (
  device_id bigint references devices (id),
  tag_id bigint references tags (id),
  primary key (device_id, tag_id));
create index if not exists device_tags_tag on device_tags (tag_id);

create table if not exists device_admins (
  device_id bigint references devices (id),
  user_id bigint references users (id),
  primary key (device_id, user_id));
create index if not exists device_admins_user on device_admins (user_id);

create table if not exists device_auditors (
  device_id bigint references devices (id),
  user_id bigint references users (id),
  primary key (device_id, user_id));
create index if not exists device_auditors_user on device_auditors (user_id);

create table if not exists interfaces (
  id bigint primary key,
  uid uuid not null,
  name {text} not null,
  speed integer,
  enabled boolean not null,
  device_id bigint not null references devices (id));
create index if not exists interfaces_device on interfaces (device_id);

create table if not exists networks (
  id bigint primary key,
  uid uuid not null,
  network varchar(166) not null,
  name {text},
  ping_before_assign boolean not null,
  site_id bigint references sites (id));
create index if not exists networks_network on networks (network);
create index if not exists networks_site on networks (site_id);

create table if not exists addresses (
  id bigint primary key,
  uid uuid not null,
  host varchar(166) not null,
  state varchar(20) not null,
  device_id bigint references devices (id));
create index if not exists addresses_host on addresses (host);
create index if not exists addresses_device on addresses (device_id);
