# Generated from ../_core by `make pack`. Edit the files there.
getattr=getattr
min=min
type=type
def civil_time(v0,v1,v2):
 if not(isinstance(v2,int)and-1440<v2<1440):
  raise ValueError('offset_minutes must be a whole number from -1439 to 1439')
 v3=min(v1//60,1439);v1-=v3*60;v4,v3=divmod(v3+v2,1440);v6=v0;v7=v4
 if not v7:
  v5=v6
 else:
  v7+=days_since_1970(v6)+719483;v8=(v7*4+3)//1461;v7-=v8*1461>>2;v9=(v7*5+2)//153;v7-=(v9*153+2)//5;v5=((v8+(v9+2)//12)*16+((v9+2)%12+1))*32+(v7+1)
 v0=v5;return(v0>>9,v0>>5&15,v0&31,v3//60,v3%60,v1)
MODE_LETTERS = 'MAGDPFRNSE'
PART_NAMES = ('GPS', 'GLONASS', 'Galileo', 'BeiDou', 'QZSS', 'NavIC')
class Fix:
 @property
 def latitude(self):
  return _degrees(self.lat_whole,self.lat_nano)
 @property
 def longitude(self):
  return _degrees(self.lon_whole,self.lon_nano)
 @property
 def lat_text(self):
  return _degrees_text(self.lat_whole,self.lat_nano)
 @property
 def lon_text(self):
  return _degrees_text(self.lon_whole,self.lon_nano)
 @property
 def altitude(self):
  return _divided(self.alt_mm,1000)
 @property
 def ellipsoid_height(self):
  if self.alt_mm is None or self.geoid_mm is None:
   return None
  return(self.alt_mm+self.geoid_mm)/1000
 @property
 def accuracy(self):
  if self.lat_sd_mm is None or self.lon_sd_mm is None:
   return _divided(self.error_mm,1000)
  return((self.lat_sd_mm/1000)**2+(self.lon_sd_mm/1000)**2)**0.5
 @property
 def speed(self):
  return _divided(self.speed_mm_s,1000)
 @property
 def speed_kmh(self):
  return _divided(self.speed_mm_s,1000000,3600)
 @property
 def speed_knots(self):
  return _divided(self.speed_mm_s,1852000,3600)
 @property
 def course(self):
  return _divided(self.course_x100,100)
 @property
 def heading(self):
  return _divided(self.heading_x100,100)
 @property
 def hdop(self):
  return _divided(self.hdop_x100,100)
 @property
 def pdop(self):
  return _divided(self.pdop_x100,100)
 @property
 def vdop(self):
  return _divided(self.vdop_x100,100)
 @property
 def unix_time(self):
  date=self._date()
  if date is None or self.time_ms is None:
   return None
  return days_since_1970(date)*86400+self.time_ms//1000
 @property
 def system_modes(self):
  return spelt(self._system_modes,16)
 @property
 def datum(self):
  return spelt(self._datum,64)
 @property
 def subdatum(self):
  return spelt(self._subdatum,64)
 @property
 def reference_datum(self):
  return spelt(self._reference_datum,64)
 @property
 def nav_status(self):
  return spelt(self._nav_status,64)
 @property
 def selection(self):
  return spelt(self._selection,64)
 @property
 def velocity_mode(self):
  return spelt(self._velocity_mode,64)
 @property
 def failed_signal_id(self):
  return spelt(self._failed_signal_id,64)
 def datetime(self,offset_minutes=0):
  date=self._date()
  if date is None or self.time_ms is None:
   return None
  return civil_time(date,self.time_ms//1000,offset_minutes)
 def by_system(self,system):
  if system not in PART_NAMES:
   raise ValueError('system must be one of ' + ', '.join(PART_NAMES))
  first=PART_NAMES.index(system)*3;return tuple(self._parts[first:first+3])
 def as_dict(self):
  values = {name: getattr(self, name) for name in dir(type(self)) if name[0] != '_'};return{name:v for name,v in values.items()if v is not None and(not callable(v))}
 def copy(self):
  kept=type(self)();kept._copy_from(self);return kept
#
def days_since_1970(v0):
 v1=(v0>>9)*12+(v0>>5&15)-3;v2=(v1//12*1461>>2)+(v1%12*153+2)//5;return v2+(v0&31)-719484
def spelt(v0,v1):
 if v0 is None:
  return None
 v2 = ''
 while v0:
  v0,v3=divmod(v0,v1);v2 += (MODE_LETTERS + '?')[v3 - 1] if v1 == 16 else chr(v3 + 32)
 return v2
def _degrees_text(v0,v1):
 if v0 is None or v1 is None:
  return None
 return '%s%d.%09d' % ('-' if v0 < 0 or v1 < 0 else '', abs(v0), abs(v1))
def _degrees(v0,v1):
 if v0 is None or v1 is None:
  return None
 return v0+v1/1000000000
def _divided(v0,v1,v2=1):
 if v0 is None:
  return None
 return v0*v2/v1
#
