// Writes and reads geography with Sequelize and TypeORM, and prints what each saw. The libpq variables name the database.
const { Sequelize, DataTypes, fn, col, cast, where } = require("sequelize");
const { DataSource, EntitySchema } = require("typeorm");

const { PGHOST: host, PGUSER: username, PGDATABASE: database } = process.env;
const point = (...coordinates) => ({ type: "Point", coordinates });
const cities = [
  { name: "London", site: point(-0.1276, 51.5072) },
  { name: "Paris", site: point(2.3522, 48.8566) },
  { name: "Suva", site: point(178.4419, -18.1416) },
];
const moved = point(-0.1, 51.5);

async function withSequelize() {
  const db = new Sequelize({ dialect: "postgres", host, username, database, logging: false });
  const City = db.define(
    "city",
    { name: DataTypes.TEXT, site: DataTypes.GEOGRAPHY("POINT", 4326) },
    { timestamps: false, indexes: [{ using: "gist", fields: ["site"] }] },
  );
  await db.sync();
  await City.bulkCreate(cities);
  await City.update({ site: moved }, { where: { name: "London" } });
  const brussels = fn("ST_SetSRID", fn("ST_MakePoint", 4.35, 50.85), 4326);
  const near = await City.findAll({
    attributes: [
      "name",
      "site",
      [fn("round", fn("ST_Distance", col("site"), brussels)), "metres"],
      [brussels, "constructed"],
      [cast(col("site"), "geometry"), "flat"],
    ],
    where: where(fn("ST_DWithin", col("site"), brussels, 500000), true),
    order: ["name"],
    raw: true,
  });
  await db.close();
  return near;
}

async function withTypeOrm() {
  const Town = new EntitySchema({
    name: "town",
    columns: {
      name: { type: "text", primary: true },
      site: { type: "geography", spatialFeatureType: "Point", srid: 4326 },
    },
    indices: [{ columns: ["site"], spatial: true }],
  });
  const db = new DataSource({ type: "postgres", host, username, database, entities: [Town], synchronize: true });
  await db.initialize();
  const towns = db.getRepository(Town);
  await towns.save(cities);
  await towns.update("London", { site: moved });
  const nearest = await towns
    .createQueryBuilder("town")
    .orderBy("town.site <-> ST_GeomFromGeoJSON(:origin)::geography")
    .setParameters({ origin: JSON.stringify(point(-179, -17)) })
    .getMany();
  const pending = (await db.driver.createSchemaBuilder().log()).upQueries;
  await db.destroy();
  return { nearest, pending };
}

(async () => console.log(JSON.stringify({ sequelize: await withSequelize(), typeorm: await withTypeOrm() })))();
