# Generated from ../_core by `make pack`. Edit the files there.
from array import array
from collections import namedtuple
bytearray=bytearray
bytes=bytes
getattr=getattr
len=len
max=max
min=min
setattr=setattr
type=type
TABLES = b'\x07\x02\x03\x07\x05\x04\x03\x04x\x01\x01x\x01\x01\x01\x01\x00\x0e\x1e+38?H]chlrstt\x00\x08\t\n\x0b\x0c\r\x15\x18\x19\x13HJK\x08\t\n\x0b\x0c\r\x15\x18\x19.2\x13HIJK\x08\t\n\x0b\x0e\x0f\x11-2HIJK\x08\t\n\x0bHIJK\x04\x05\x06\x07O\x1b\x1c\x1d\x1e\x1f !"#$%&\'()56789:;<=>?@ABCDEFGPQR\x08\t\n\x0bJK\x16\x173L\x01\x104MN*+,/01\x12\x1aS\x01SSSSSSJJKKSSSSSSS\x13SS\x01\x01SSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSHIJK\x01SSSSSSS\x07\x01\t\x02\x03\x05\x04\x00\x08\x06\x01\x02\x00\x08\t\n\x0b\x0c0123456789abcdefVAACGGLLASSTSMTSDSSGMTTLLDNNSBTDHZGGGRVVGGZGGGGDHTR\x0e\t\x00\x02\n\n\x03\x08\x04\x01\x07\x05\x06\x0b\x0c\x0c\r\x01\x03\x04\x01\x04\x01\x01\x01\x01\x06\x01\x01\x02\x01\x01\x01\x01\x05\x06\x01\x01\x01\x01\x01\x01\x01\x05\x01\x01\x01\x01\x01\x02\x02\x05\x02\x01\x01\x01\x04\x01\x05\x01\x01\x01\x01\x01\x01\x01\x00\x00\x06\x14!*.59?LX`jrtvx\x0f\x03\x14\x03\x03\x03\x01\x02\n\x02\n\x06\x03\x03\x04\x0c\x04\x0c\x03\x05\x01\r\x02\n\x02\n\x07\x03\x08\x04\x0b\x0e\x0f\x03\x0c\x04\x0c\x07\x0c\x07\x0c\x0f\x03\x04\x07\x07\x02\n\x02\n\x01\r\x0e\x02\n\x02\n\x00\x03\x03\t\x04\x04\x01\x02\n\x02\n\x11\x03\x03\x04\x04\x03\x05\x0f\x01\x13\x13\x13\x13\x13\x03\x13\x13\x13\x03\x05\x01\x03\x03\x03\x04\x03\x03\x03\x01\x04\x04\x04\x03\x03\x04\x03\x03\x0f\x12\x12\x04\x0b\x04\x0b\x04\x12\x03\x0c\x03\x10\x10\x03\x00\x00\x00\x02\x02\x02\x00\x00\x00\x00\x00\x00\x00\x02\x03\x00\x03\x00\x03\x00\x00\x00\x00\x00\x00\x00\x00\x02\x00\x02\x00\x00\x00\x02\x00\x02\x00\x00\x00\x00\x00\x00\x02\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x02\x03\x03\x03\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00\x00\x03\x03\x03\x02\x03\x03\x03\x00\x03\x03\x03\x00\x06\x03\x03\x00\x00\x00\x00\x06\x00\x06\x00\x03\x00\x02\x00\x02\x00\x00\x033\x01S\x16L\x17S\x08S\nS\x00\x13\x15\x0c\x0c\r\r\x18\x19SH\x08S\nS\x0e\x0f-\x11\x11I2MM\x10\x10NNNN4M\x10NN\x08S\nSSHI\x08S\nSS\x05\x04O\x06\x07S\x08S\nSI\x13\x15\x0c\r\x18\x192SSSSSSPSSSQRS\x1b\x1f !\x1c\x1d\x1eS"#$%\'()&5/0**++,1\x12\x12\x12SS\x1a\x00\x1f\x1d\x1f\x1e\x1f\x1e\x1f\x1f\x1e\x1f\x1e\x1f\x000123456789ABCDEF\x00ADEFGMNPRS\x00ADV\x00AEMSV\x00AM\x00AV\x00EW\x00K\x00M\x00MAGDPFRNSE\x00N\x00NS\x00SCUV\x00T\x00MAGDPFRNSE'
#
WIDE_TABLES = array('H', [33, 65, 101, 120, 193, 201, 301, 401, 64, 99, 119, 158, 200, 263, 336, 463, 39, 3, 0, 0, 0, 0, 0, 90, 65, 180, 45, 9, 255, 0, 0, 40, 0, 40, 0, 0, 0, 29, 90, 65, 180, 45, 463, 360, 0, 360, 45, 52, 68, 360, 73, 360, 40, 463, 63, 250, 48, 18, 360, 360, 463, 250, 90, 65, 180, 45, 0, 29, 52, 90, 65, 180, 45, 0, 31, 12, 0, 23, 59, 0, 90, 65, 180, 45, 0, 255, 0, 0, 0, 0, 0, 68, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 360, 0, 0, 0, 0, 0, 0, 0, 999, 0, 0, 0, 15, 1, 0, 0, 0, 65, 0, 45, 0, 0, 360, 73, 360, 33, 42, 0])
@micropython.viper
def _take_sentence(state:ptr32,core,words):
 text=ptr8(state[3]);s64=ptr32(int(state)+256);s32=ptr32(int(state)+128);s174=ptr32(int(state)+696);s160=ptr32(int(state)+640);s106=ptr32(int(state)+424);s175=ptr32(int(state)+700);s176=ptr32(int(state)+704);s177=ptr32(int(state)+708)
 if not int(identify(words,core)):
  core[1]._count('other');return
 v0=state[10];v1=int(decode(words,core,words))
 if not v1 and 0-s32[1]>>31:
  if not v0-14:
   v3=state[8]+1;v4=v3&3
   if v3-4>>31 or v4-2>>31:
    v7=v3-v4 if 4-(v3-v4)>>31 else 4
   elif 2-v4>>31 or 1-(state[v3-v4+107]-s106[v3-v4]-1)>>31:
    v7=v3
   else:
    if not((state[19]&255)-78 and(state[19]&255)-80)or not state[19]-20561:
     take_system_from(words,v3-1)
    v7=v3-v4
   v5=v7;v6=1
   while v6-4>>31:
    if not(not 255-s174[v6]>>31 or not s174[v6]-65535 or int(tidy(core,v6,255,0))):
     v2=2;break
    else:
     v6=v6+1
   else:
    v6=4
    while v6-v5>>31:
     if not((not 999-s174[v6]>>31 or not s174[v6]-65535 or int(tidy(core,v6,999,0)))and(not 90-s175[v6]>>31 or not s175[v6]-65535 or int(tidy(core,v6+1,90,1)))and(not 360-s176[v6]>>31 or not s176[v6]-65535 or int(tidy(core,v6+2,360,0)))and(not 99-s177[v6]>>31 or not s177[v6]-65535 or int(tidy(core,v6+3,99,0)))):
      v2=2;break
     else:
      v6=v6+4
    else:
     if(s160[15]-s160[16]>>31 and s160[16]-65535)and 1-s160[16]>>31:
      v2=3
     else:
      _follow_group(words,text[s106[v5]+1]if not state[8]-v5>>31 else 0,core,words);gather(words,s32[12],4,v5,core,words)
      if not state[28]-state[24]>>31:
       state[29]=state[29]+1 if state[29]+1-255>>31 else 255
       if not s64[4]and(not state[29]-s32[13]>>31 and(not s32[2]&s32[19]or(not s32[18]-s64[6]and(not state[14]-state[17]-s64[31]>>31)))):
        s64[4]=s64[5]=1
      v2=0
   v1=v2
  elif not v0-9:
   v1=int(Used_hear(words,core))
 if v1:
  _drop_sentence(core,v1)
 elif v0-14 or s64[5]:
  s32[29]=1
#
FIELDS = ('quality', 'mode', 'time_ms', 'year', 'month', 'day', 'zone_hours', 'zone_minutes', 'lat_whole', 'lat_nano', 'lon_whole', 'lon_nano', 'alt_mm', 'geoid_mm', 'speed_mm_s', 'course_x100', 'magnetic_course_x100', 'variation_x100', 'heading_x100', 'sats_used', 'sats_in_view', 'hdop_x100', 'pdop_x100', 'vdop_x100', 'correction_age_ms', 'station', 'error_mm', 'range_rms_mm', 'lat_sd_mm', 'lon_sd_mm', 'alt_sd_mm', 'major_sd_mm', 'minor_sd_mm', 'major_angle_x100', 'lat_error_mm', 'lon_error_mm', 'alt_error_mm', 'failed_id', 'failed_system_id', 'missed_ppm', 'bias_mm', 'bias_sd_mm', 'lat_offset_umin', 'lon_offset_umin', 'alt_offset_mm', '_told_date', '_system_modes', '_datum', '_subdatum', '_reference_datum', '_nav_status', '_selection', '_velocity_mode', '_failed_signal_id')
class Integers:
 valid=False;quality=None;mode=None;time_ms=None;year=None;month=None;day=None;zone_hours=None;zone_minutes=None;lat_whole=None;lat_nano=None;lon_whole=None;lon_nano=None;alt_mm=None;geoid_mm=None;speed_mm_s=None;course_x100=None;magnetic_course_x100=None;variation_x100=None;heading_x100=None;sats_used=None;sats_in_view=None;hdop_x100=None;pdop_x100=None;vdop_x100=None;correction_age_ms=None;station=None;error_mm=None;range_rms_mm=None;lat_sd_mm=None;lon_sd_mm=None;alt_sd_mm=None;major_sd_mm=None;minor_sd_mm=None;major_angle_x100=None;lat_error_mm=None;lon_error_mm=None;alt_error_mm=None;failed_id=None;failed_system_id=None;missed_ppm=None;bias_mm=None;bias_sd_mm=None;lat_offset_umin=None;lon_offset_umin=None;alt_offset_mm=None;_told_date=None;_system_modes=None;_datum=None;_subdatum=None;_reference_datum=None;_nav_status=None;_selection=None;_velocity_mode=None;_failed_signal_id=None
 def __init__(self):
  self._parts=[None]*18;self._blank()
 @property
 def hour(self):
  return None if self.time_ms is None else min(self.time_ms//1000//60,1439)//60
 @property
 def minute(self):
  return None if self.time_ms is None else min(self.time_ms//1000//60,1439)%60
 @property
 def second(self):
  if self.time_ms is None:
   return None
  return self.time_ms//1000-min(self.time_ms//1000//60,1439)*60
 def __repr__(self):
  known=(self.valid,self.time_ms,self.lat_text,self.lon_text);return '<Fix valid=%s time_ms=%s lat=%s lon=%s>' % known
 def _date(self):
  return(self.year*16+self.month)*32+self.day if self.year and self.month and self.day else None
 def _copy_from(self,other):
  self.valid=other.valid
  for name in FIELDS:
   setattr(self,name,getattr(other,name))
  for at in range(18):
   self._parts[at]=other._parts[at]
 def _blank(self):
  self.valid=False
  for name in FIELDS:
   setattr(self,name,None)
  for at in range(18):
   self._parts[at]=None
#
class Fix(Integers):
 def __getattr__(self,name):
  from.on_request import Fix
  if hasattr(Fix,name)and(not hasattr(type(self),name)):
   for member in dir(Fix):
    if member[:2] != '__':
     setattr(type(self),member,getattr(Fix,member))
   return getattr(self,name)
  raise AttributeError(name)
 def __dir__(self):
  self.copy;return dir(type(self))
class Callbacks:
 def __init__(self):
  self.fix_listeners=();self.listeners=();self.taps=0;self.frames=None;self.queue=[];self.is_busy=False;self.error=None
 def add(self,listener,taps):
  self.listeners+=((listener,taps),);self.taps|=taps
 def remove(self,listener):
  self.fix_listeners=tuple([other for other in self.fix_listeners if other!=listener]);listeners=self.listeners;self.listeners=();self.taps=0
  for other,taps in listeners:
   if other!=listener:
    self.add(other,taps)
 def call(self,callback,value,length):
  if self.is_busy:
   self.queue.append((callback,value[:length]if length else value.copy(),length));return
  self.is_busy=True
  try:
   while True:
    try:
     if length:
      callback(value,length)
     else:
      callback(value)
    except Exception as error:
     self.error=self.error or error
    if not self.queue:
     return
    callback,value,length=self.queue.pop(0)
  finally:
   self.is_busy=False
 def call_queued(self):
  if self.queue and(not self.is_busy):
   self.call(*self.queue.pop(0))
 def raise_held_error(self):
  if self.error and(not self.is_busy):
   error,self.error=(self.error,None);raise error
COUNTERS = ('bytes', 'sentences', 'epochs', 'other', 'bad_checksum', 'no_checksum', 'truncated', 'too_long', 'bad_field', 'out_of_range', 'odd_field', 'late', 'time_jumps', 'stale', 'sky_overflow', 'sky_partial', 'bad_message')
#
class Stats:
 bytes=0;sentences=0;epochs=0;other=0;bad_checksum=0;no_checksum=0;truncated=0;too_long=0;bad_field=0;out_of_range=0;odd_field=0;late=0;time_jumps=0;stale=0;sky_overflow=0;sky_partial=0;bad_message=0
 def __init__(self):
  for name in COUNTERS:
   setattr(self,name,0)
 def as_dict(self):
  return{name:getattr(self,name)for name in COUNTERS}
 def __repr__(self):
  counts = [' %s=%d' % (name, getattr(self, name)) for name in COUNTERS if getattr(self, name)];return '<Stats%s>' % ''.join(counts)
 def _count(self,name):
  setattr(self,name,getattr(self,name)+1&536870911)
SYSTEM_NAMES = (None, 'GPS', 'GLONASS', 'Galileo', 'BeiDou', 'QZSS', 'NavIC', 'SBAS')
Satellite = namedtuple('Satellite', 'system number elevation azimuth snr used')
class Satellites:
 def __init__(self,sky):
  self._sky=sky
 def __len__(self):
  return self._sky[0][43]>>2
 def __getitem__(self,index):
  return satellite(self._sky,index)
 def __iter__(self):
  index=0
  while index<len(self):
   yield self[index];index+=1
 def __repr__(self):
  return repr(list(self))
class Frames:
 def __init__(self,framing,listener,stats):
  self._listener=listener;self._stats=stats;self._framing=framing;self._mark=framing.sync[:1];self._chunk = b'';self._at=self._end=0;self._held=bytearray(framing.max_bytes);self._first=self._count=0;self._giving_up=False
 def load(self,chunk,count):
  self._chunk=chunk;self._at=0;self._end=count
 def give_up(self):
  self._giving_up=self._first<self._count
 def next_text(self,parser):
  self._end=min(self._end,len(self._chunk))
  while True:
   if self._first==self._count:
    self._first=self._count=0;self._giving_up=False;start=self._at;self._at=self._find_mark(self._chunk,start,self._end)
    if self._at>start:
     parser._load_text(self._chunk,start,self._at);return True
   self._move_to_front();length=self._expected_length()
   if self._count<length and(not self._giving_up):
    if not self._hold(length):
     return False
   elif not(0<length<=self._count and self._deliver(length)):
    self._first=self._find_mark(self._held,1,self._count);parser._load_text(self._held,0,self._first);return True
 def _find_mark(self,data,at,end):
  if hasattr(data, 'find'):
   at=data.find(self._mark,at,end);return end if at<0 else at
  while at<end and data[at]!=self._mark[0]:
   at+=1
  return at
 def _move_to_front(self):
  held=self._held;first=self._first
  if first:
   for at in range(first,self._count):
    held[at-first]=held[at]
   self._first=0;self._count-=first
 def _expected_length(self):
  framing=self._framing;sync=framing.sync
  for at in range(len(sync)):
   if at==self._count:
    return at+1
   if self._held[at]!=sync[at]:
    return 0
  if self._count<framing.header_bytes:
   return framing.header_bytes
  length=framing.length(self._held);return length if framing.header_bytes<=length<=framing.max_bytes else 0
 def _hold(self,length):
  held=self._held;chunk=self._chunk;shift=self._at-self._count;count=min(length,self._end-shift)
  for at in range(self._count,count):
   held[at]=chunk[at+shift]
  self._count=count;self._at=count+shift;return count==length
 def _deliver(self,length):
  if not self._framing.is_sound(self._held,length):
   self._stats._count('bad_message');return False
  self._first=length;self._listener(self._held,length);return True
#
class Hooks:
 def __init__(self,parser,router,callbacks):
  self.fix_arrived_ms=None;self._parser=parser;self._router=router;self._callbacks=callbacks;self._parts={}
 def part(self,kind):
  if kind not in self._parts:
   self._parts[kind]=kind(self._parser)
  return self._parts[kind]
 def listen(self,listener,standard=False):
  self._callbacks.add(listener,3 if standard else 2)
 def listen_to_fixes(self,listener):
  self._callbacks.fix_listeners+=(listener,)
 def unlisten(self,listener):
  self._callbacks.remove(listener)
 def take_frames(self,framing,listener):
  self._callbacks.frames=Frames(framing,listener,self._router[1])
 def notify(self,callback,value):
  self._callbacks.queue.append((callback,value,0))
 def is_in_callback(self):
  return self._callbacks.is_busy
 def count_bad_message(self):
  self._router[1]._count('bad_message')
 def set_local_offset(self,minutes):
  self._router[0][48]=minutes
 def set_untracked_snr(self,snr):
  self._router[0][97]=snr
 def require_checksum(self,required):
  self._router[0][62]=required
 def resync(self):
  if self._callbacks.frames:
   self._callbacks.frames.give_up()
  self._router[0][7]=0
 def copy_fix(self,into):
  into._copy_from(self._router[6])
 def is_date_told(self):
  return self._router[6]._told_date is not None
 def fix_read_ms(self):
  return self._router[0][104]
_NOT_NUMBERS = (b'nan', b'inf', b'infinity')
class Parser:
 def __init__(self,family=None,on_fix=None,*,on_message=None,on_sentence=None,max_length=256,max_satellites=64,require_checksum=True,earliest_date=None,eager=True):
  if not(16<=max_length<=4096 and 0<=max_satellites<=1024):
   raise ValueError('max_length must be 16 to 4096, and max_satellites 0 to 1024')
  year,month,day=earliest_date or(1970,1,1)
  if not(1970<=year<=2079 and 1<=month<=12 and(1<=day<=31)):
   raise ValueError('earliest_date must be a (year, month, day) from 1970 to 2079')
  if family is not None and (not hasattr(family, 'FAMILY')):
   raise TypeError('family must be a module such as gnss.geos')
  self.family=family;self.on_fix=on_fix;self.on_message=on_message;self.on_sentence=on_sentence;self._callbacks=Callbacks();self._router = [array('i', (value for value, n in zip((0, 15, 0, -2, 0, 3, 0, -1, 0, -1, 0, 15, 0, 1, 0, -2, 65536, 0, -1, 0, 65535, 15, -1, 0, -1, 0, 1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, -1073741823, 0, 1048576, 0), (10, 1, 4, 1, 4, 1, 6, 1, 18, 1, 11, 1, 3, 1, 16, 1, 1, 2, 2, 12, 1, 1, 3, 1, 2, 137, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 336, 8, 8, 120)) for _ in range(n))), Stats(), b'', b'', b'', b'', Fix()];make_room(self._router,max_length);self._router[0][62]=require_checksum;self._router[0][91]=family is not None;Sky_make_room(self._router,max_satellites);self._router[0][82]=(year*16+month)*32+day
  if not eager:
   self._router[0][20]=-1
  self.fix=self._router[6];self.stats=self._router[1];self.satellites=Satellites(self._router)if max_satellites else();self.hooks=Hooks(self,self._router,self._callbacks)
  if family:
   family.FAMILY.attach(self)
 def feed(self,buf,n=-1):
  if type(buf)is not bytes and type(buf)is not bytearray and(type(buf)is not memoryview):
   raise TypeError('feed() takes bytes')
  n=n or 0
  if not 0<=n<=len(buf):
   n=len(buf)
  stats=self.stats;epochs=stats.epochs
  if self._callbacks.is_busy:
   self._read()
  stats.bytes=stats.bytes+n&536870911
  if self._callbacks.frames:
   self._callbacks.frames.load(buf,n)
  else:
   load(self._router,buf,0,n)
  self._read()
  if self._callbacks.error:
   self._callbacks.raise_held_error()
  return stats.epochs-epochs&536870911
 def flush(self):
  completed=self._read_held_bytes();self.stats.bytes=self.stats.bytes-1&536870911;completed += self.feed(b'\n');gave_fix=end_stream(self._router);restart(self._router);return completed+self._announce_if(gave_fix)
 def handle(self,name,callback):
  from.handlers import handle;handle(self.hooks,name,callback)
 def _read(self):
  try:
   while True:
    event=run(self._router[0],3 if self.on_sentence else self._callbacks.taps,self._router,self._router[0])
    if event==4:
     self._announce_fix()
    elif event:
     self._announce_sentence(event)
    elif not(self._callbacks.frames and self._load_text_between_frames()):
     return
  except BaseException:
   restart(self._router);note_damage(self._router,True);self.stats._count('truncated')
   if not self.fix.valid:
    self._blank_fix()
   raise
 def _load_text_between_frames(self):
  has_text=bool(self._callbacks.frames and self._callbacks.frames.next_text(self));self._callbacks.call_queued();return has_text
 def _read_held_bytes(self):
  if self._callbacks.frames:
   self._callbacks.frames.give_up()
  return self.feed(b'')
 def _announce_fix(self):
  for listener in self._callbacks.fix_listeners:
   listener(self.fix)
  if self.on_fix:
   self._callbacks.call(self.on_fix,self.fix,0)
 def _announce_if(self,gave_fix):
  if not gave_fix:
   return 0
  self._announce_fix();self._callbacks.raise_held_error();return 1
 def _announce_sentence(self,heard):
  line=self._router[3];length=as_sent(self._router)
  for listener in self._callbacks.listeners:
   if listener[1]&heard:
    listener[0](line,length)
  if self.on_sentence:
   self._callbacks.call(self.on_sentence,line,length)
  elif self._callbacks.queue:
   self._callbacks.call_queued()
 def _load_text(self,buf,start,end):
  load(self._router,buf,start,end)
 def _stamp_chunks(self,earliest_ticks_ms,now_ticks_ms):
  stamp_chunks(self._router,earliest_ticks_ms,now_ticks_ms)
 def _fix_earliest_ms(self):
  return self._router[0][103]
 def _fix_may_lack_start(self):
  return self._router[0][105]
 def _is_burst_over(self,silence_ms):
  return is_burst_over(self._router,silence_ms)
 def _end_burst(self):
  completed=self._read_held_bytes();return completed+self._announce_if(hear_silence(self._router))
 def _blank_fix(self):
  blank(self._router)
#
@micropython.viper
def _read_number(state:ptr32,v0:int,v1:int,core,words)->int:
 wide_tables=ptr16(state[0]);tables=ptr8(state[1]);t401=ptr8(int(tables)+401);s242=ptr32(int(state)+968);s252=ptr32(int(state)+1008);s32=ptr32(int(state)+128);s256=ptr32(int(state)+1024);t641=ptr8(int(tables)+641);v2=t401[v1]
 if not int(Number_read(words,v0)):
  return int(_judge_non_number(core,v0,v2))
 if not 1-v2>>31:
  v7=v2
  if state[26]-6>>31 and(state[9]or not state[26]):
   return 2
  v8=state[9]//10000;v9=state[9]//100%100;v10=state[9]%100
  if 23-v8>>31 or 59-v9>>31 or state[21]:
   return 3
  v9=v9+v8*60
  if s32[16]and(not v7-1):
   s32[17]=(v9-s32[16])//1440;v9=(v9-s32[16])%1440
  if(60 if not v9-1439 else 59)-v10>>31:
   return 3
  v11=(state[22]+500000)//1000000;state[27]=(v9*60+v10)*1000+(v11 if v11-999>>31 else 999);return 0
 if not v2-2:
  return int(_read_angle(words,v0,v1))
 if not state[9]-100000000>>31 or(v2-4 and(state[21]and 0-(state[9]+state[22])>>31)):
  return 1
 if not v2-8>>31:
  v7=v1;v8=state[9]
  if not t401[v7]-8:
   if v8 and state[26]-5>>31:
    return 2
   v10=v8//10000;v11=v8//100%100;v8=v8%100
  else:
   v10=s256[1];v11=s256[0]
  if not v10+1073741823 or not v11+1073741823 or(not v10+v11):
   return 0
  if v8-100>>31:
   v8=v8+(1900 if not v8-80>>31 else 2000)
  if not((not v8-1970>>31 and(not 2099-v8>>31))and(not 12-v11>>31)and(not v10-1>>31 and(not tables[v11+761]-v10>>31))):
   return 1
  if not v11-2 and(not v10-29)and v8&3:
   return 1
  v9=(v8*16+v11)*32+v10;s252[t641[v7]]=int(add_days(v9,s32[17]))if s32[17]else v9;return 0
 if not v2-7:
  return int(_read_speed(words,v1))
 v3=tables[v1+521];v4=s242[9-v3]
 if not state[9]-v4>>31:
  return 1
 v5=state[9]*s242[v3]
 if state[22]:
  if not v3:
   return 2
  v5=v5+(state[22]+(v4>>1))//v4
 if wide_tables[v1+16]and wide_tables[v1+16]*s242[v3]-v5>>31:
  return 1
 s252[t641[v1]]=0-v5 if state[21]else v5;return 0
#
@micropython.viper
def read(state:ptr32,core)->int:
 tables=ptr8(state[1]);chunk=ptr8(state[2]);text=ptr8(state[3]);s32=ptr32(int(state)+128);s64=ptr32(int(state)+256);s106=ptr32(int(state)+424);s174=ptr32(int(state)+696);s175=ptr32(int(state)+700);t250=ptr8(int(tables)+250)
 while 1:
  while 1:
   v4=s32[6]
   if not state[7]:
    while v4-s32[0]>>31 and chunk[v4]-32>>31:
     v4=v4+1
    if not v4-s32[0]>>31:
     s32[6]=v4;v3=0;break
    else:
     text[0]=chunk[v4];v4=v4+1;state[7]=1;s32[31]=state[8]=state[16]=0;s64[24]=s64[23]
   v5=state[7];v6=v4-v5;v7=s32[0]-v6
   if state[31]-v7>>31:
    v7=state[31]+1
   v8=s32[31];v9=s64[0];v10=state[8]
   while v5-v7>>31:
    v11=text[v5]=chunk[v5+v6];v12=v11^48
    if v12-10>>31:
     if not v9:
      v9=v12
     elif v9-1000>>31:
      v9=v9*10+v12
    elif not v11-44:
     s174[v10]=v9 if v9 else 65535 if not text[v5-1]-44 else 0;v9=0
     if v10-64>>31:
      v10=v10+1
     s106[v10]=v5
    else:
     if v11-44>>31:
      if v11-32>>31 or not v11-36:
       break
      if not v11-42:
       s174[v10]=v9 if v9 else 65535 if not text[v5-1]-44 else 0;state[16]=v5;s32[7]=v8
     v9=65534
    v8=v8^v11;v5=v5+1
   s32[6]=v5+v6;state[7]=v5;s32[31]=v8;s64[0]=v9;state[8]=v10
   if not v5-v7>>31:
    v3=1 if state[31]-v5>>31 else 0;break
   elif 1-v5>>31 and(not text[0]-36 or state[16]):
    v3=1;break
   else:
    state[7]=0
  if not v3:
   return 0
  v0=state[16]
  if not text[0]-36 and v0 and(not v0+3-state[7]and(not state[31]-state[7]>>31))and(not(text[v0+1]|32)-t250[s32[7]>>4])and(not(text[v0+2]|32)-t250[s32[7]&15]):
   v1=1
  else:
   v1=int(_judge_unusual(core))
  if not v1-1:
   s64[25]=state[7];state[7]=0;v2=state[8]+1;s106[v2]=state[16];s174[v2]=s175[v2]=65535
  if v1:
   return v1
#
@micropython.viper
def publish(state:ptr32,v0:int,core,words):
 s448=ptr32(int(state)+1792);s32=ptr32(int(state)+128);s64=ptr32(int(state)+256);s416=ptr32(int(state)+1664);s96=ptr32(int(state)+384);s480=ptr32(int(state)+1920);s420=ptr32(int(state)+1680);s504=ptr32(int(state)+2016)
 if state[6]&(state[11]^-1):
  settle(words,state[6]&(state[11]^-1),v0,core,words)
 v2=state[15]
 if s480[16]-s416[25]and s480[16]+1073741823 and s416[25]+1073741823:
  check_side(core,16896,76,21)
 if s480[17]-s416[19]and s480[17]+1073741823 and s416[19]+1073741823:
  check_side(core,1024,77,15)
 if not s416[25]+1073741823:
  s416[25]=s480[16]
 if not s416[19]+1073741823:
  s416[19]=s480[17]
 if not s416[18]+1073741823:
  s416[18]=s480[18]
 if not s448[17]+1073741823:
  s448[17]=s480[19]
 if not s416[5]:
  s416[5]=1
 v3=v2
 if v3+1:
  s416[6]=v3
 v4=s448[17];v5=v3;v6=v4
 if not v6+1073741823:
  v6=int(_carried_to(core,v5))
 elif v6-s64[18]>>31:
  v6=int(_past_rollovers(core,v6))
 s32[24]=0 if not v5+1 else v6;s64[19]=v5;v7=v6;v8=v7;s416[7]=v8>>9 if v8 else-1073741823;s416[8]=v8>>5&15 if v8 else-1073741823;s416[9]=v8&31 if v8 else-1073741823
 if not state[6]&16384:
  show(words,core,words)
 if not state[6]&512:
  Used_show(words)
 if s32[19]:
  s416[24]=s32[11]>>2
 v3=s416[23]
 if not(v3+1073741823 and v3-12)and s416[5]+1073741823:
  if s96[0]:
   s416[23]=v3 if s64[13]-v3>>31 else s64[13]
 v9=int(_judge(words));core[6].valid=False;v3=0
 while v3-84>>31:
  v4=s420[v3];s420[v3]=-1073741823
  if v4-s504[v3]:
   s504[v3]=v4
   if v3-54>>31 and v4+1073741823:
    setattr(core[6],FIELDS[v3],v4)
   elif v3-72>>31:
    _write_rare(core,v3,v4)
  v3=v3+1
 if v9:
  core[6].valid=True
 core[1].epochs=int(core[1].epochs)+1&536870911;s96[7]=s96[4];s96[8]=s96[5];s96[9]=s96[6];state[12]=2
#
@micropython.viper
def run(state:ptr32,v0:int,core,words)->int:
 state[0]=int(ptr16(WIDE_TABLES));state[1]=int(ptr8(TABLES));state[2]=int(ptr8(core[2]));state[3]=int(ptr8(core[3]));state[4]=int(ptr16(core[4]));state[5]=int(ptr16(core[5]));s32=ptr32(int(state)+128);s320=ptr32(int(state)+1280);s604=ptr32(int(state)+2416);s619=ptr32(int(state)+2476)
 if int(len(core[2]))-s32[0]>>31:
  s32[0]=int(len(core[2]))
 while 1:
  if s32[29]:
   while 1:
    v4=state[10];v5=4 if not v4-9>>31 else int(_event(words,core))
    if not v5:
     if not state[12]-1:
      v6=state[10]
      if not v6-s32[26]:
       v7=int(would_jump_to(words,state[27],words))if state[13]else 0
      else:
       v7=held if(held:=state[13])else 1 if s604[v6]-s619[v6]>>31 else 0
      publish(words,1 if not v7 else 0,core,words);end_burst(words,core,words);v3=1;break
     else:
      _open_at_sentence(words,core,words);v5=1
    if not v5-4:
     v6=v4;move(words,v6,0,84);state[6]=state[6]|1<<v6
     if not state[11]&1<<v4:
      tally(words,v4)
    elif not v5-1 and(not state[12]-1):
     v6=state[10]
     if state[6]:
      state[11]=state[11]&(state[6]^-1);settle(words,state[6],1,core,words)
     if v6-4>>31 and(not state[260]+1073741823 or not state[252]or(not s320[4]-2)or(not s320[5]-7)):
      s32[25]=s32[25]|1<<v6
     s32[15]=s32[15]|1<<v6;move(words,v6,0,168);tally(words,v6);state[13]=0
    elif not v5-3:
     v3=int(_set_aside(core));break
    else:
     _drop_as_late(core,v5)
    v3=0;break
   if v3:
    return 4
   s32[29]=0
   if not state[80]and(not state[12]-1)and(not state[13]):
    publish(words,1,core,words);return 4
  v1=int(read(words,core))
  if not v1:
   return 0
  if not v1-2:
   note_damage(core,1);continue
  core[1].sentences=int(core[1].sentences)+1&536870911;_take_sentence(words,core,words);v2=2 if not(state[10]-15 and state[10]-12 and state[10]-13)else 1
  if v2&v0:
   return v2
#
@micropython.viper
def Fields_decode(state:ptr32,v0:int,v1:int,core,words)->int:
 wide_tables=ptr16(state[0]);tables=ptr8(state[1]);text=ptr8(state[3]);s32=ptr32(int(state)+128);t401=ptr8(int(tables)+401);s174=ptr32(int(state)+696);s252=ptr32(int(state)+1008);t521=ptr8(int(tables)+521);t641=ptr8(int(tables)+641);t774=ptr8(int(tables)+774);s106=ptr32(int(state)+424);s107=ptr32(int(state)+428);state[27]=-1;s32[17]=0;s32[8]=0;v2=1;v3=tables[v0+383];v4=tables[v0+384]
 while v3-v4>>31 and(not state[8]-v2>>31):
  v5=t401[v3];v6=0
  if not v5-20:
   v2=v1-1
  elif not s174[v2]-65535:
   if not(v5-6 and v5-13 and v5-17):
    state[324]=-1
  elif not v5-3 and(not wide_tables[v3+16]-s174[v2]>>31 and(not t521[v3])):
   s252[t641[v3]]=s174[v2]
  elif v5-10>>31:
   v6=int(_read_number(words,v2,v3,core,words))
  elif v5-17>>31:
   v8=v2;v9=v3;v10=t401[v9];v11=t641[v9];v12=text[s106[v8]+1];v13=wide_tables[v9+16]
   while t774[v13]and t774[v13]-v12:
    v13=v13+1
   if not t774[v13]or s107[v8]-s106[v8]-1-1:
    v7=int(_judge_wrong_letter(core,v8,v9))
   else:
    if not v10-16:
     s32[8]=1 if not v12-86 else 0
    elif not v10-15:
     s252[v11]=v12-32
    elif not v10-13>>31:
     s252[v11]=v13-wide_tables[v9+16]
    elif not v10-11 and v13-wide_tables[v9+16]and 0-s252[v11]>>31:
     s252[v11]=0-s252[v11]
    v7=0
   v6=v7
  elif v5-19>>31:
   v6=int(_read_text(core,v2,v3))
  if v6:
   if v6-1:
    return v6
   core[1]._count('odd_field')
  v2=v2+1;v3=v3+1
 if s32[8]:
  move(words,tables[v0+317],0,-1)
 return 0
@micropython.viper
def _open_at_sentence(state:ptr32,core,words):
 s32=ptr32(int(state)+128);s64=ptr32(int(state)+256);s604=ptr32(int(state)+2416);s649=ptr32(int(state)+2596);s664=ptr32(int(state)+2656);s619=ptr32(int(state)+2476);s634=ptr32(int(state)+2536);s694=ptr32(int(state)+2776);s679=ptr32(int(state)+2716);s709=ptr32(int(state)+2836);open(words,1 if state[13]and state[10]-s32[26]else 0);s32[26]=state[10];s64[21]=state[19];_open(words,state[27],core,words);v1=state[11];v2=1 if s32[23]and(not state[20])and s64[17]-4>>31 else 0
 if v2:
  s64[17]=s64[17]+1
 elif not s32[23]:
  s64[17]=0
 v3=0;v4=0
 while v4-15>>31:
  if s604[v4]or s649[v4]:
   if v1&1<<v4:
    s604[v4]=s649[v4]=0
   elif v2 and s619[v4]:
    s604[v4]=s649[v4]
   v5=v4;v6=s604[v5];v7=s664[v5]+1
   if not v6:
    if not v7-200:
     s649[v5]=0
   elif s649[v5]:
    s649[v5]=v6 if s634[v5]-v6>>31 else s634[v5];s694[v5]=v7 if v7-s679[v5]>>31 else s679[v5];s679[v5]=v7;s709[v5]=2
   else:
    s649[v5]=v6;s694[v5]=1;s679[v5]=200;s709[v5]=10 if not v5-state[98]else 1
   if v6:
    s634[v5]=v6;s604[v5]=v7=0
   s664[v5]=v7;v8=v7+1-s694[v5];v9=s619[v5]=s649[v5]if not v8>>31 and v8-s709[v5]>>31 else 0;v10=v9;v3=v3+v10
  v4=v4+1
 state[20]=state[20]-(1 if 0-state[20]>>31 else 0);s64[16]=v3 if v3 and(not state[20])else 65536;s32[23]=0
#
def _judge_unusual(core):
 state=core[0];v0=core[3];v1=state[7];v2=v0[0]==36
 if v1>state[31]:
  _pass_over_rest(core);return _drop(core, 'too_long') if v2 else 0
 if v0[v1]in(13,10)and v2:
  v6=core[3];v7=state[7]-1;v8 = 'no_checksum' if state[62] else ''
  if 0<state[16]<v7:
   v9=state[16]==v7-1 and state[39]<16
   if v9 and v6[v7]|32==TABLES[state[39]+250]:
    v6[v7+1]=v6[v7];v6[v7]=48;state[7]+=1;return 1
   v8 = 'bad_checksum'
  else:
   for v10 in range(state[7]):
    if v6[v10]>126 or state[7]<5:
     v8 = 'truncated'
  if v8:
   state[7]=0;return _drop(core,v8)
  if not state[16]:
   state[16]=state[7];state[state[8]+174]=state[64]or(65535 if core[3][state[7]-1]==44 else 0)
  return 1
 state[7]=0;v3=state[16]==v1-3>0
 if not v2:
  v4=v3 and v0[v1]in(13,10)and(v0[0]!=33);return _drop(core, 'truncated') if v4 else 0
 if v0[v1]!=36:
  if v1<4 or not(65<=v0[1]<=90 and 65<=v0[2]<=90):
   return 0
  state[38]+=1;_pass_over_rest(core)
 return _drop(core, 'bad_checksum' if v3 else 'truncated')
def _read_text(core,v0,v1):
 state=core[0]
 if state[v0+107]-state[v0+106]-1>1 or not 65<=core[3][state[v0+106]+1]<=90:
  v4=judge_text(core,v0);v5=TABLES[v1+401]==17 and 65<=core[3][state[v0+106]+1]<=90
  if v4!=2 and(not v5):
   return v4
 if TABLES[v1+401]==17:
  v7=v0;v8=TABLES[v1+641];v9=0;v10=0;v11=v12=-1073741823;v13=state[v7+106]+1
  for v14 in range(min(state[v7+107],v13+7)-1,v13-1,-1):
   if not 65<=core[3][v14]<=90:
    return 2
   v15=0
   while v15<10 and TABLES[v15+849]!=core[3][v14]:
    v15+=1
   v10=v10*16+v15+1
   if v15==10:
    v9=1
   elif v15<7:
    v11=max(v11,v15)
   else:
    v12=max(v12,v15)
  state[298]=v10;state[v8+252]=v12 if v11==-1073741823 else v11;return v9
 if state[v0+107]-state[v0+106]-1>5:
  return 2
 v2=0
 for v3 in range(state[v0+107]-1,state[v0+106],-1):
  if core[3][v3]>90:
   return 2
  v2=v2*64+core[3][v3]-32
 state[TABLES[v1+641]+252]=v2;return 0
#
@micropython.viper
def gather(state:ptr32,v0:int,v1:int,v2:int,core,words):
 rows=ptr16(state[4]);s174=ptr32(int(state)+696);s175=ptr32(int(state)+700);s176=ptr32(int(state)+704);s177=ptr32(int(state)+708);s588=ptr32(int(state)+2352);v3=v2;v4=v1-4
 while v4+4-v3>>31:
  v4=v4+4;v5=s174[v4]
  if not v5 or not v5-65535:
   continue
  v6=v0*1024+v5 if not 32-v5>>31 else int(_look_up(words,v0,v5))
  if s588[v6>>10]-v6>>31:
   s588[v6>>10]=v6
  else:
   v9=v6;v10=v4;v11=state[17]
   while v11-state[14]>>31 and rows[v11]-v9:
    v11=v11+4
   if not v11-state[14]:
    v8=0
   else:
    v12=1
    while v12-4>>31:
     v13=s174[v10+v12]
     if not rows[v11+v12]-65535 or(rows[v11+v12]-v13>>31 and v13-65535>>31):
      rows[v11+v12]=v13
     v12=v12+1
    v8=1
   if v8:
    continue
  v7=state[14]
  if not v7-state[17]-state[33]:
   core[1]._count('sky_overflow');continue
  rows[v7]=v6;rows[v7+1]=s175[v4];rows[v7+2]=s176[v4];rows[v7+3]=s177[v4];state[14]=v7+4
@micropython.viper
def _close(state:ptr32,core):
 s32=ptr32(int(state)+128);s64=ptr32(int(state)+256);s588=ptr32(int(state)+2352)
 if s64[3]and s32[19]and state[29]-s32[13]:
  state[25]=1
 v0=1 if not state[25]or not s64[7]-2 else 0
 if s32[3]:
  v0=0;s32[13]=s32[13]+state[29]if s32[13]+state[29]-255>>31 else 255;s64[6]=s32[18]
 elif v0:
  if state[25]:
   core[1]._count('sky_partial')
  else:
   s64[7]=0
  s64[31]=state[14]-state[17]-8
  if s32[2]-s64[29]:
   _keep_newer_rounds(core,s32[2])
  s32[13]=state[29];s32[19]=s32[2];s64[6]=s32[18];s32[3]=1
 else:
  s64[7]=s64[7]+1
 v2=v0
 if v2:
  s32[11]=state[14]-state[17];s32[10]=state[17];state[17]=s32[1]-state[17]
 state[14]=state[17];v3=0
 while v3-8>>31:
  s588[v3]=0;v3=v3+1
 state[28]=state[24]=state[29]=s32[2]=0;state[25]=s64[4]=0
#
@micropython.viper
def identify(state:ptr32,core)->int:
 tables=ptr8(state[1]);text=ptr8(state[3]);t317=ptr8(int(tables)+317);s64=ptr32(int(state)+256);t266=ptr8(int(tables)+266);t283=ptr8(int(tables)+283);t300=ptr8(int(tables)+300);v0=state[107];state[10]=15
 if v0-6>>31:
  return 0
 v1=0
 while t266[v1]-text[v0-1]or t283[v1]-text[v0-2]or t300[v1]-text[v0-3]:
  v1=v1+1
  if not v1-17:
   return 0
 v2=t317[v1];state[19]=text[1]*256+text[2];state[23]=4 if not state[19]-20561 else tables[(text[2]&31)+334]
 if not text[1]-80 and state[19]-20561:
  if v2-13 or not s64[27]:
   return 0
 elif v0-6 or not v2-13 or text[1]-65>>31 or text[2]-65>>31:
  return 0
 if not 5-state[8]>>31 or not v2-1:
  if v2-14 and int(_has_other_form(core,v2)):
   v1=v1+1
 s64[1]=v1;state[10]=t317[v1];return 1
@micropython.viper
def _read_angle(state:ptr32,v0:int,v1:int)->int:
 wide_tables=ptr16(state[0]);tables=ptr8(state[1]);text=ptr8(state[3]);s252=ptr32(int(state)+1008);t641=ptr8(int(tables)+641);s107=ptr32(int(state)+428)
 if not state[9]-100000000>>31:
  return 2
 if not state[9]-8960 or not state[v0+175]-65535:
  return 0
 v2=state[9]//100;v3=state[9]-v2*100
 if 59-v3>>31:
  return 3
 v4=v3*16666666+(v3*40+state[22]+30)//60
 if not v4-1000000000:
  v2=v2+1;v4=0
 if wide_tables[v1+16]-(v2+(1 if v4 else 0))>>31:
  return 3
 if not(text[s107[v0+0]+1]-83 and text[s107[v0+0]+1]-87):
  v2=0-v2;v4=0-v4
 elif state[21]and 0-(state[9]+state[22])>>31:
  return 3
 v5=1 if not t641[v1]-8 else 0;s252[t641[v1]]=v2;s252[9 if v5 else 11]=v4;s252[74 if v5 else 75]=state[90];return 0
@micropython.viper
def _follow_group(state:ptr32,v0:int,core,words):
 text=ptr8(state[3]);s160=ptr32(int(state)+640);s32=ptr32(int(state)+128);s64=ptr32(int(state)+256);s96=ptr32(int(state)+384);v1=s160[16];v2=s160[15]
 if v1-2>>31 or not v1-65535:
  if state[28]-state[24]>>31:
   state[25]=1
   if s64[2]:
    s32[3]=s64[30];_close(words,core);s32[3]=0
  s64[30]=s32[3];s64[28]=1 if not s96[12]-s96[11]-1-2 and(not text[s96[12]+1]-48)else 0;state[24]=v2 if v2-65535 and(not v1-1)else 0;v1=1
 else:
  if v1-(state[28]+1)or s32[12]-state[23]:
   state[25]=1
  if v2-state[24]and v2-65535:
   state[25]=1;state[24]=v2
 state[28]=v1;s32[12]=state[23];s32[2]=s32[2]|1<<s32[12];s32[18]=s32[12]*256+v0;s64[2]=s64[5]=0
#
@micropython.viper
def Number_read(state:ptr32,v0:int)->int:
 text=ptr8(state[3]);v1=state[v0+106]+1;state[21]=0
 if text[v1]-46>>31:
  while not text[v1]-32:
   v1=v1+1
  state[21]=1 if not text[v1]-45 else 0
  if state[21]or not text[v1]-43:
   v1=v1+1
 state[26]=v1;v2=0;v3=text[v1]^48
 while v3-10>>31:
  if v2-100000000>>31:
   v2=v2*10+v3
  v1=v1+1;v3=text[v1]^48
 state[26]=v1-state[26];state[9]=v2;v2=v4=0
 if not text[v1]-46:
  v1=v1+1;v3=text[v1]^48
  while v3-10>>31:
   if v4-9>>31:
    v4=v4+1;v2=v2*10+v3
   v1=v1+1;v3=text[v1]^48
 state[90]=v4;state[22]=v2*state[9-v4+242];return 1 if not v1-state[v0+107]and 0-(v4+state[26])>>31 else 0
@micropython.viper
def Used_hear(state:ptr32,core)->int:
 ids=ptr16(state[5]);s32=ptr32(int(state)+128);s174=ptr32(int(state)+696);s64=ptr32(int(state)+256);v0=s32[20];v1=s32[9]if s32[9]-(state[8]+1)>>31 else state[8]+1;v2=3-1
 while v2+1-v1>>31:
  v2=v2+1
  if not(not 999-s174[v2]>>31 or not s174[v2]-65535 or int(tidy(core,v2,999,0))):
   return 2
  v3=s174[v2]
  if not v3 or not v3-65535:
   continue
  v4=state[23]*1024+v3;v5=state[30]
  if s64[9]-v4>>31:
   s64[9]=v4;v5=v0
  while v5-v0>>31 and ids[v5]-v4:
   v5=v5+1
  if not v5-(state[30]+s64[8]):
   s64[11]=1
  elif not v5-v0:
   ids[v5]=v4;v0=v0+1
 s32[20]=v0;s32[4]=s32[4]+1 if s32[4]+1-255>>31 else 255;return 0
@micropython.viper
def _judge(state:ptr32)->int:
 tables=ptr8(state[1]);s480=ptr32(int(state)+1920);s416=ptr32(int(state)+1664);s420=ptr32(int(state)+1680);t245=ptr8(int(tables)+245);v0=s480[12];v1=s416[4]
 if s480[13]+1073741823:
  v1=tables[s480[13]+232]
 elif-1-v0>>31:
  v1=tables[v0+242]
 if not v0-2 and(v1-6 and v1-8):
  v1=0
 if not s416[4]+1073741823:
  s416[4]=v1
 v2=s416[4]
 if s416[12]+1073741823 and s416[14]+1073741823:
  if not(v2-6 and v2-8)or not(v1-6 and v1-8):
   return 0
  if 0-(v2 if v2-v1>>31 else v1)>>31:
   return 1
  if not v1+1073741823 and v0+1:
   return 0
 v3=0
 while v3-5>>31:
  s420[t245[v3]]=-1073741823;v3=v3+1
 if v1+1073741823:
  s416[18]=-1073741823;s416[19]=-1073741823
 return 0
#
@micropython.viper
def _open(state:ptr32,v0:int,core,words):
 s32=ptr32(int(state)+128)
 if not state[12]and(not state[13]):
  state[11]=state[11]|state[6]
 if state[6]:
  settle(words,state[6]&(state[11]^-1),0,core,words);settle(words,state[6],1,core,words)
 end_burst(words,core,words);v1=int(would_jump_to(words,v0,words))
 if v1:
  core[1]._count('time_jumps')
  if not int(core[6].valid):
   s32[24]=s32[5]=0
 if s32[5]:
  adopt_overheard(core,v0)
 v3=v0;v4=1 if not(v1 and state[13])else 0
 if v4 and(not state[15]>>31):
  v5=int(step_to(words,v3))
  if 0-v5>>31:
   s32[22]=v5
 state[79]=state[15];state[15]=v3;s32[15]=s32[25]=s32[27]=0
 if state[18]:
  s32[15]=state[18];Aside_settle(core,1 if not s32[14]-v0 else 0)
 state[12]=1
@micropython.viper
def _event(state:ptr32,core)->int:
 s64=ptr32(int(state)+256);s32=ptr32(int(state)+128);s320=ptr32(int(state)+1280);v0=state[10];v1=state[27]
 if v0-4>>31:
  s64[22]=0;s32[28]=64
 elif not s64[22]:
  return 1 if not v1-state[15]else 3
 if not v1+1:
  return 0 if not state[12]or int(_repeats(core,s32[15]))else 1
 if not v1-state[15]:
  v3=1 if s32[25]and(not(not state[260]+1073741823 or not state[252]or(not s320[4]-2)or(not s320[5]-7)))else 0;return 0 if v3 and int(_repeats(core,s32[25]))else 1
 if state[19]-s64[21]and int(_is_echo(core,v1)):
  return 2
 v2=1 if not v1-s64[15]and v0-s32[26]else 0;return 2 if v2 else 0
@micropython.viper
def _look_up(state:ptr32,v0:int,v1:int)->int:
 wide_tables=ptr16(state[0]);tables=ptr8(state[1])
 if not v0-3 and(not(v1-201 and v1-202)):
  return v0*1024+v1
 if not(v0-3 and v0-4 and v0-6)and(not(not v1-193>>31 and(not 200-v1>>31))):
  return v0*1024+v1%100
 if v0-1 and(not 64-v1>>31):
  return v0*1024+v1
 if state[92]and(not v1-101>>31 and(not 136-v1>>31)):
  return v1+2972
 v2=0
 while v2-8>>31:
  if not v1-wide_tables[v2]>>31 and(not wide_tables[v2+8]-v1>>31):
   return tables[v2]*1024+(v1-wide_tables[v2]+tables[v2+8])
  v2=v2+1
 return v1
#
@micropython.viper
def decode(state:ptr32,core,words)->int:
 tables=ptr8(state[1]);s32=ptr32(int(state)+128);s64=ptr32(int(state)+256)
 if not(not state[8]-tables[s64[1]+366]>>31 and state[8]-64>>31):
  return 2
 if not state[10]-14:
  return 0
 if not state[10]-9:
  s32[9]=15
  if not(state[188]-65534 and(not state[8]-17 or(not state[8]-18 and state[192]-65534))):
   s32[9]=int(_find_dops(core))
  if s32[9]+2-state[8]>>31:
   take_system_from(words,state[8])
 v0=int(Fields_decode(words,s64[1],s32[9],core,words))
 if not state[10]-7:
  _file_under_system(core)
 return v0
def _keep_newer_rounds(core,v0):
 state=core[0];v1=state[43]
 for v2 in range(8):
  if v0&1<<v2:
   v1=min(v1,state[v2+596])
 for v2 in range(8):
  if v0&1<<v2:
   state[v2+596]=0
  elif state[v2+596]<v1:
   state[v2+596]+=state[14]-state[17]
  else:
   state[v2+596]=1048576
 state[93]=0 if v1 else v0;v4=v1
 for v5 in range(state[42],state[42]+v4,4):
  if state[14]-state[17]==state[33]:
   core[1]._count('sky_overflow');continue
  for v6 in range(4):
   core[4][state[14]+v6]=core[4][v5+v6]
  state[14]+=4
@micropython.viper
def Used_show(state:ptr32):
 s32=ptr32(int(state)+128);s64=ptr32(int(state)+256)
 if not s32[4]:
  return
 if not s64[14]:
  v0=1 if not s64[12]or not s32[4]-s64[10]else 0;state[96]=1 if v0 and(not s64[11])else 0
  if v0 or not s64[10]:
   s64[13]=s32[20]-state[30];s32[21]=state[30];state[30]=s64[8]-state[30]
  s64[10]=s32[4];s64[14]=1
 s32[20]=state[30];s64[9]=s32[4]=0;s64[11]=0
def judge_text(core,v0):
 state=core[0];v1=core[3];v2=state[v0+106]+1;v3=state[v0+107]
 while v1[v2]==32:
  v2+=1
 if v2==v3:
  return 0
 if v2+1==v3 and 97<=v1[v2]|32<=122:
  return 1
 if v1[v2]==45 and _is_dashes(core,v2,v3):
  return 1
 if v1[v2]in(45,43):
  v2+=1
 for v4 in _NOT_NUMBERS:
  v6=v4;v7=v2;v8=v3
  for v9 in v6:
   if core[3][v7]|32!=v9:
    v5=False;break
   else:
    v7+=1
  else:
   v5=v7==v8
  if v5:
   return 1
 return 2
#
@micropython.viper
def move(state:ptr32,v0:int,v1:int,v2:int):
 tables=ptr8(state[1]);t32=ptr8(int(tables)+32);s252=ptr32(int(state)+1008);t148=ptr8(int(tables)+148);v3=tables[v0+17];v4=tables[v0+16]
 while v4-v3>>31:
  v5=t32[v4];v6=s252[v1+v5]
  if v6+1073741823:
   if v2+1 and(not s252[v2+v5]+1073741823 or s252[t148[v5]+v2]-s252[t148[v5]+v1]>>31):
    s252[v2+v5]=v6
   s252[v1+v5]=-1073741823
  v4=v4+1
def _has_other_form(core,v0):
 state=core[0]
 if v0==1:
  v1=state[8]<=6 or state[113]-state[112]-1;return not v1 and core[3][2]!=78
 if v0==10:
  for v2 in range(2,state[8]+1,2):
   if state[v2+107]-state[v2+106]-1:
    return state[v2+107]-state[v2+106]-1>1 or not 65<=core[3][state[v2+106]+1]<=90
 return v0 in(3,10)and state[8]<=4
def _find_dops(core):
 state=core[0];v0=3
 while v0<=state[8]and(not _has_point(core,v0)):
  v0+=1
 v1=state[8]
 if state[v1+107]-state[v1+106]-1==1 and 97<=core[3][state[v1+106]+1]|32<=122:
  v1-=1
 elif state[v1+174]<1000:
  v1-=1
 while v0>max(v1-2,3)and v0!=15:
  if v0<15 and state[v0+173]not in(65535,65534):
   break
  v0-=1
 return v0
def _set_aside(core):
 state=core[0];v0=state[10];v1=state[27]
 if state[18]!=0 and(v1!=state[46]or(v1==-1 and state[18]&1<<v0!=0)):
  if not state[60]:
   if state[12]!=1:
    _open_at_aside(core)
   publish(state,True,core,state);return True
  state[60]-=1;Aside_settle(core,False)
 overhear(core,v1);v3=v0;v4=v1;move(state,v3,0,84);state[18]|=1<<v3;state[46]=v4;return False
@micropython.viper
def _read_speed(state:ptr32,v0:int)->int:
 wide_tables=ptr16(state[0]);tables=ptr8(state[1]);s252=ptr32(int(state)+1008);t641=ptr8(int(tables)+641)
 if 99999-state[9]>>31:
  return 1
 if not s252[t641[v0]]+1073741823:
  v1=wide_tables[v0+16];v2=state[9]*v1*20+state[22]//10000*v1//5000;v3=18;s252[t641[v0]]=(v2+(v3>>1))//v3
 return 0
#
@micropython.viper
def tally(state:ptr32,v0:int):
 s604=ptr32(int(state)+2416);s64=ptr32(int(state)+256)
 if s604[v0+0]-state[v0+619]>>31:
  s64[16]=s64[16]-1
 s604[v0+0]=1 if not v0-12 else s604[v0+0]+1 if s604[v0+0]+1-100>>31 else 100
 if v0-14 and v0-4:
  state[98]=v0
def satellite(core,v0):
 state=core[0];v1=state[42]+range(state[43]>>2)[v0]*4;v2,v3,v4,v5=core[4][v1:v1+4]
 if 1000<v3<65535:
  v3=1000-v3
 return Satellite(SYSTEM_NAMES[v2>>10],v2&1023,None if v3==65535 else v3,None if v4==65535 else v4,None if v5==state[97]else None if v5==65535 else v5,includes(core,v2))
def check_side(core,v0,v1,v2):
 state=core[0];v3=state[v2+420];v4=state[v2+504]
 if state[11]&v0&-16385:
  v5=state[v1+420]==v4;v6=state[11]&~v0
 else:
  v5=v3!=v4 and state[v1+504]==v3;v6=state[11]|v0
 if v5:
  state[11]=v6
  if state[20]!=-1:
   state[20]=max(state[20],2)
def tidy(core,v0,v1,v2):
 state=core[0];v3=65535;v4=0
 if not Number_read(state,v0):
  v4=judge_text(core,v0)
 elif state[9]>v1 or(state[21]and(not v2)):
  v4=1
 else:
  v3=state[9]+1000 if state[21]and state[9]else state[9]
 state[v0+174]=v3
 if v4==1:
  core[1]._count('odd_field')
 return v4<=1
def hear_silence(core):
 state=core[0]
 if state[12]!=1 and state[18]and(not state[60]):
  _open_at_aside(core)
 state[11]&=~state[6];v0=state[12]==1
 if v0:
  publish(state,not state[13],core,state)
 settle(state,state[6],False,core,state);end_burst(state,core,state);state[12]=0;state[13]=False;return v0
@micropython.viper
def take_system_from(state:ptr32,v0:int):
 text=ptr8(state[3]);v1=state[v0+174]
 if not v1-1>>31 and(not 6-v1>>31):
  state[23]=v1
 elif not v1-15 or not text[state[v0+106]+1]-70:
  state[23]=5
 elif 0-v1>>31 and v1-1000>>31:
  state[23]=0
#
def includes(core,v0):
 state=core[0]
 for v1 in range(state[53],state[53]+state[77]):
  if((core[5][v1]>>10)*1024+(core[5][v1]&1023)if core[5][v1]&1023<=32 else _look_up(state,core[5][v1]>>10,core[5][v1]&1023))==v0:
   return True
 return False
def add_days(v0,v1):
 if not v1:
  return v0
 v1+=days_since_1970(v0)+719483;v2=(v1*4+3)//1461;v1-=v2*1461>>2;v3=(v1*5+2)//153;v1-=(v3*153+2)//5;return((v2+(v3+2)//12)*16+((v3+2)%12+1))*32+(v1+1)
def note_damage(core,v0):
 state=core[0];state[55]=True;state[67]=True
 if state[28]<state[24]:
  state[25]=True
 state[76]=True
 if v0:
  if state[12]==1 and(not state[13]):
   settle(state,state[6]&~state[11],True,core,state)
  drop_leading(core);state[13]=True
def _drop_as_late(core,v0):
 state=core[0];v1=state[10];overhear(core,state[27])
 if v1!=4:
  core[1]._count('late')
 if v0==2:
  state[59]=min(state[59]+1,3)
 elif state[12]==2:
  state[47]|=1<<v1;tally(state,v1)
 move(state,v1,0,-1)
@micropython.viper
def would_jump_to(state:ptr32,v0:int,words)->int:
 s32=ptr32(int(state)+128)
 if state[15]>>31:
  return 0
 v1=int(step_to(words,v0));return 1 if v1>>31 or(0-s32[22]>>31 and s32[22]-(v1-(s32[22]>>1))>>31)else 0
def _open_at_aside(core):
 state=core[0];state[86]=True
 if state[12]==0:
  settle(state,state[6]&~state[11],True,core,state)
 open(state,False);_open(state,state[46],core,state);state[20]-=1 if state[20]>0 else 0
def restart(core):
 state=core[0];state[61]=False;load(core, b'', 0, 0);state[7]=0;clear(core,0,168);state[15]=state[79]=-2;state[6]=0;state[18]=0;state[12]=0;state[13]=False
def Sky_make_room(core,v0):
 state=core[0];v2=v0;state[33]=state[42]=v2*4;core[4] = array('H', bytes(4 * state[33]));v2=v0;state[72]=state[53]=v2;core[5] = array('H', bytes(4 * v2))
#
def is_burst_over(core,v0):
 state=core[0]
 if v0<150:
  return False
 if state[7]>0 and core[3][0]==36 or(state[13]and state[6]):
  return v0>=1000
 v1=state[54]*4//10;return v0>=min(v1 or 500,500)
def _judge_wrong_letter(core,v0,v1):
 state=core[0];v2=judge_text(core,v0)
 if TABLES[v1+401]==10:
  return 2
 if v2:
  state[TABLES[v1+641]+252]=-1073741823;state[40]=state[40]or TABLES[v1+401]==16
 return v2
@micropython.viper
def step_to(state:ptr32,v0:int)->int:
 v1=v0-state[15]
 if not v0+1:
  return-86400000
 if v1+43200000>>31:
  return v1+(86401000 if not state[15]-86400000>>31 else 86400000)
 return v1-86400000 if 43200000-v1>>31 else v1
def _carry(v0,v1,v2,v3):
 if not v0 or v2==-1:
  return 0
 v4=(v1-v2+43200000)//86400000;v5=v2-v1+v4*86400000
 if v5<-v3 or(v4 and abs(v5)>3600000):
  return 0
 return add_days(v0,v4)
def _is_echo(core,v0):
 state=core[0]
 if min(state[15],v0)<0 or step_to(state,v0)>=0:
  return False
 v1=step_to(state,v0)>=-10000;return v1 or(state[19]>>8!=71 and state[59]<3)
def end_stream(core):
 state=core[0]
 if state[15]!=-2:
  drop_leading(core)
 elif state[6]&-16385!=0 and(not state[18]):
  _open(state,-1,core,state)
 state[13]=False;return hear_silence(core)
def Aside_settle(core,v0):
 state=core[0]
 if not v0 and state[18]&-17 and(state[46]!=-1):
  core[1]._count('late')
 move_waiting(state,state[18],168 if v0 else-1,state);state[18]=0
def _judge_non_number(core,v0,v1):
 state=core[0]
 if v1==5 and 97<=core[3][state[v0+106]+1]|32<=122:
  return 0
 v2=judge_text(core,v0);return 2 if v2 and v1<=2 else v2
def days_since_1970(v0):
 v1=(v0>>9)*12+(v0>>5&15)-3;v2=(v1//12*1461>>2)+(v1%12*153+2)//5;return v2+(v0&31)-719484
#
@micropython.viper
def settle(state:ptr32,v0:int,v1:int,core,words):
 if not v1 and v0&-20481:
  core[1]._count('late')
 move_waiting(words,v0,168 if v1 else-1,words);state[6]=state[6]&(v0^-1)
def _repeats(core,v0):
 state=core[0];v1=state[19]!=state[85]and(not state[19]&255 in(78,80));return v0&1<<state[10]!=0 and(not v1)
@micropython.viper
def end_burst(state:ptr32,core,words):
 s64=ptr32(int(state)+256);show(words,core,words);state[35]=s64[3]=0;Used_show(words);s64[14]=s64[12]=0
def overhear(core,v0):
 state=core[0];v1=max(state[297],state[331])
 if v1!=-1073741823 and v0!=-1:
  state[37]=_past_rollovers(core,v1);state[84]=v0
def _drop_sentence(core,v0):
 state=core[0];core[1]._count('bad_field' if v0 == 2 else 'out_of_range');move(state,state[10],0,-1);note_damage(core,state[10]<4)
def adopt_overheard(core,v0):
 state=core[0];v1=_carry(state[37],state[84],v0,86400000)
 if v1:
  state[56]=v1;state[83]=v0
 state[37]=0
def _file_under_system(core):
 state=core[0];v0=(state[23]-1)*3+54
 for v1 in range(3):
  state[v0+v1+252]=state[v1+332]
def _has_point(core,v0):
 state=core[0]
 for v1 in range(state[v0+106]+1,state[v0+107]):
  if core[3][v1]==46:
   return True
 return False
@micropython.viper
def open(state:ptr32,v0:int):
 s96=ptr32(int(state)+384);s96[4]=state[88];s96[5]=s96[3];s96[6]=v0
@micropython.viper
def move_waiting(state:ptr32,v0:int,v1:int,words):
 v2=0
 while v0:
  if v0&1:
   move(words,v2,84,v1)
  v0=v0>>1;v2=v2+1
def _carried_to(core,v0):
 state=core[0];v1=_carry(state[56],state[83],v0,10000);return v1 or _carry(state[37],state[84],v0,86400000)
def as_sent(core):
 state=core[0];v0=state[89];core[3][v0]=13;core[3][v0+1]=10;return v0+2
#
def _write_rare(core,v0,v1):
 if v0<54:
  setattr(core[6],FIELDS[v0],None)
 else:
  core[6]._parts[v0-54]=None if v1==-1073741823 else v1
def drop_leading(core):
 state=core[0];move_waiting(state,state[6]&state[11],-1,state);state[6]&=~state[11]
@micropython.viper
def show(state:ptr32,core,words):
 if state[28]-state[24]>>31:
  state[66]=1
 elif state[34]:
  _close(words,core)
def _pass_over_rest(core):
 state=core[0];core[3][0]=33;state[7]=1;state[16]=state[8]=0
def load(core,v0,v1,v2):
 state=core[0];core[2]=v0;state[38]=v1;state[32]=v2
def clear(core,v0,v1):
 state=core[0]
 for v2 in range(v0,v1+84):
  state[v2+252]=-1073741823
def make_room(core,v0):
 state=core[0];state[31]=v0;core[3]=bytearray(v0+3)
def _past_rollovers(core,v0):
 state=core[0]
 while v0<state[82]:
  v0=add_days(v0,7168)
 return v0
def _is_dashes(core,v0,v1):
 while core[3][v0]in(45,46):
  v0+=1
 return v0==v1
def stamp_chunks(core,v0,v1):
 state=core[0];state[87]=v0;state[99]=v1
def blank(core):
 clear(core,252,252);core[6]._blank()
def _drop(core,v0):
 core[1]._count(v0);return 2
#
